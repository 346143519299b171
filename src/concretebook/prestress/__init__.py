"""Part IV: prestressed and thin-webbed girders."""

from concretebook.catalogue import expose_calculators

expose_calculators(__name__)
