Open point: Butir terbuka
open point: butir terbuka
Left out of this rule set: Tidak tercakup dalam set aturan ini
This rule set leaves it out, and it is decisive for this ship: Set aturan ini tidak mencakupnya, padahal hal itu menentukan bagi kapal ini
