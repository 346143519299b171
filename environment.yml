# For conda users:  conda env create -f environment.yml
name: concretebook
channels:
  - conda-forge
dependencies:
  - python>=3.11
  - numpy>=1.26
  - sympy>=1.13
  - matplotlib>=3.8
  - ipywidgets>=8.1
  - anywidget>=0.9
  - pip
  - pip:
      - jupyter-book>=1.0.4,<2
      - sphinx-book-theme>=1.3,<1.4
      - pydata-sphinx-theme>=0.17.1,<0.18
      - jupyterlab>=4.4,<5
      - jupyterlab-myst>=2.7,<3
      - mini-racer>=0.14
      - pybtex>=0.24
      - playwright>=1.49
      - pypdf>=5
      - .
