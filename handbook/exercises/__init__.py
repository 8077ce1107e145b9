"""Exercises that check the reader's answer, each with a folded worked solution.

A chapter's `exercises.py` declares each `problem`. An `exercise` is one with its data drawn;
`judging` marks an answer, and `solution` writes the working.
"""

from handbook.exercises.exercise import Exercise, load, names
from handbook.exercises.judging import Feedback

__all__ = ["Exercise", "Feedback", "load", "names"]
