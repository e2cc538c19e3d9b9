# Confirming and correcting the figures of a rule set.
"confirmed by {name}": dikonfirmasi oleh {name}
"The confirmation of '{name}' in {rule_set} has lapsed: it has changed since {by} read it on {date} ({source}).": "Konfirmasi atas '{name}' dalam {rule_set} gugur: isinya berubah sejak dibaca oleh {by} pada {date} ({source})."
