"""Part I: members under axial force."""

from concretebook.catalogue import expose_calculators

expose_calculators(__name__)
