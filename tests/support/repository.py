"""Git repositories for tests."""

import subprocess


def commit_all(folder):
    settings = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "--all"], ["commit", "--message", "Test"]):
        subprocess.run(["git", *settings, *arguments], cwd=folder, check=True, capture_output=True)
