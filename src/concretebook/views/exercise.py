"""Exercises and questions, in a notebook and in the book."""

from concretebook.core.exercise import Exercise, Question

exercise, question = Exercise, Question
