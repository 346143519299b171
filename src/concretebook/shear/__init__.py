"""Part III: shear without stirrups."""

from concretebook.catalogue import expose_calculators

expose_calculators(__name__)
