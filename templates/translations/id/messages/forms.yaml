# The messages of checker/forms, by their English wording. Model-written.
pasted table: tabel tempelan
