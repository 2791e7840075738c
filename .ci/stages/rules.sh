# Each conformance case fails when the rule it tests is broken.
python3 .ci/tools/break_rules.py
