"""The calculator whose questions and rows are a process's YAML."""
