#!/bin/bash
# Formats the templates, CSS and JavaScript. With --check it changes nothing, and fails on any difference.
#
# djLint drops a space at the edge of a loop that stands on one line, as in
# `{% for word in words %}{{ word }} {% endfor %}`. Give such a loop's body a line of its own.
set -euo pipefail
cd "$(dirname "$0")/.."
bin=$PWD/.venv/bin

format() {
  # --warn, because djLint otherwise fails whenever it has changed a file.
  "$bin/djlint" templates --reformat --quiet --warn
  "$bin/css-beautify" --replace --indent-size 2 --end-with-newline --space-around-combinator \
    static/css/*.css >/dev/null
  "$bin/js-beautify" --replace --indent-size 2 --end-with-newline --brace-style collapse,preserve-inline \
    static/js/*.js >/dev/null
}

case "${1:-}" in
  "")
    format
    ;;
  --check)
    # The beautifiers have no check of their own, so a copy is formatted and compared.
    copy=$(mktemp -d)
    trap 'rm -rf "$copy"' EXIT
    cp -R templates static .djlintrc "$copy"
    (cd "$copy" && format)
    if ! diff -ru templates "$copy/templates" || ! diff -ru static "$copy/static"; then
      echo "Not formatted. Run tools/format_assets.sh" >&2
      exit 1
    fi
    ;;
  *)
    echo "usage: tools/format_assets.sh [--check]" >&2
    exit 2
    ;;
esac
