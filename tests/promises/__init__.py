"""The two promises, tested against every release that has a folder here.

1. A program, or a shop's rule file, written against a release keeps working in every later one.
2. A file written with a release opens whole in every later one.

Results may be corrected, and anything optional may be added. What a release's folder holds is never changed or
removed. If a corrected result no longer shows some JSON key, add a file and a line of `runs.txt` that do.
Only the public API and the command line are used, so that no move inside the engine touches these tests.
"""
