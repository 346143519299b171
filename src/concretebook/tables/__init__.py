"""Tables of cases: CSV as spreadsheets save it goes in, CSV that is safe to open in one comes out."""
