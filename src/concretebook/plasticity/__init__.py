"""Part II: limit theorems, stress fields and compression fields."""

from concretebook.catalogue import expose_calculators

expose_calculators(__name__)
