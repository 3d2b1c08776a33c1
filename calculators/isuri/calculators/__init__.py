"""One module for each calculator, named after its id, that defines `CALCULATOR`.

A module whose name starts with an underscore holds what several of them share.
"""
