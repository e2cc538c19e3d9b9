# The manual in the workbench. Model-written.
Guide: Panduan
All the pages of the manual: Semua halaman manual
This page is in another language.: Halaman ini berbahasa Inggris.
Show the working: Lihat perhitungannya
