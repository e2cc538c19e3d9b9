? This failed or was rejected earlier, and is no longer checked. Its item was removed or renamed, or the rule no longer applies.
: Hal ini sebelumnya tidak memenuhi atau ditolak, dan kini tidak diperiksa lagi. Butirnya dihapus atau diganti nama, atau aturannya tidak berlaku lagi.
The reviewer's decisions and figures were recorded for '{ship}'.: Keputusan dan angka pemeriksa dicatat untuk '{ship}'.
The ship has another name: Nama kapal berbeda
The reviewer's rejection or condition has lapsed, and is to be decided again.: Penolakan atau syarat dari pemeriksa telah gugur, dan perlu diputuskan kembali.
