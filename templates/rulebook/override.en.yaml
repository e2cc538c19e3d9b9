# A local change to {name}. What this file does not state comes from the shipped set.
# Edit the figures below, say on whose authority in `clause`, and raise `version`.
# A check is only as sure as all that it rests on. To see that, and to record that you have read it:
#   keelcheck rules show {name} --check {first}
#   keelcheck rules confirm {name} --check {first} --by NAME --source TEXT
# To change a value that is shown as a comment, take the "# " from its lines and from "values:".
format: 1
id: {id}
edition: {edition}
version: {version}
extends: {name}

changes:
{checks}
{values}

# `keelcheck rules test` runs these. Bring them into line with your change.
{examples}
