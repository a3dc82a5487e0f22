#!/usr/bin/env bash
# Saves each Markdown file of fixtures/saved-as as DOCX, ODT, RTF, tagged PDF and untagged PDF, and one as PPTX, and
# picks the sample from them. Needs pandoc, LibreOffice Writer and Chromium. Its results are committed, so only an edit
# of a fixture calls for it.
set -euo pipefail
cd "$(dirname "$0")/../fixtures/saved-as"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
style='<style>body{font:11pt sans-serif} table{border-collapse:collapse;width:100%} td,th{border:1px solid;padding:4px;text-align:left}</style>'
sandbox=$([ "$(id -u)" = 0 ] && echo --no-sandbox || true)

for file in *.md; do
  name=${file%.md}
  pandoc --from markdown-smart-tex_math_dollars --columns 40 "$file" --output "$name.docx"
  for type in odt rtf; do soffice --headless --convert-to "$type" "$name.docx" >/dev/null; done
  soffice --headless --convert-to 'pdf:writer_pdf_Export:{"UseTaggedPDF":{"type":"boolean","value":"true"}}' \
    --outdir "$work" "$name.docx" >/dev/null
  mv "$work/$name.pdf" "$name.tagged.pdf"
  { echo "<!doctype html><meta charset=utf-8><title>$name</title>$style"; pandoc --from gfm "$file"; } >"$work/page.html"
  chromium --headless $sandbox --disable-gpu --disable-quic --no-first-run --disable-background-networking \
    --disable-component-update --disable-sync --user-data-dir="$work/profile" --disable-pdf-tagging \
    --no-pdf-header-footer --print-to-pdf="$name.untagged.pdf" "$work/page.html" 2>/dev/null
done
pandoc --from markdown-smart-tex_math_dollars --slide-level 2 loan-origination-sop.md --output loan-origination-sop.pptx

cp lending-policy.md collections-procedure.md loan-origination-sop.docx ../sample/
cp loan-system-specification.untagged.pdf ../sample/loan-system-specification.pdf
