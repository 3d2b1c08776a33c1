"""The guided form: a list of tasks and a screen for each, over the same file that the facility page edits."""
