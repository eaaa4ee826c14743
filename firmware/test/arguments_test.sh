#!/bin/sh
# toolchain/arguments.awk on tiny programs. In a listing `;` parts the lines.
set -eu
pass=$(dirname "$0")/../toolchain/arguments.awk
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
echo '        direct  _h_direct, "+-+"' >"$work/helpers.asm"

define() {
    printf 'S_test__%s\tcode\n_%s:\n' "$1" "$1"
    echo "$2" | tr ';' '\n' | sed -E 's/^ +//; /:$/!{s/ /\t/; s/^/\t/}'
}

# expect(body of main, body of f, what both must turn into)
expect() {
    { define main "$1" && define f "$2"; } >"$work/in"
    : >"$work/out"
    found=$(awk -v from="$work/in" -v to="$work/out" -f "$pass" "$work/helpers.asm" "$work/in" 2>&1) || true
    found=$found$(sed -E '/\tcode|^_main:/d; s/\t; with W//; s/^\t//; s/\t/ /' "$work/out" |
        paste -sd';' | sed 's/;/; /g')
    [ "$found" = "$3" ] || { printf 'expected: %s\nfound:    %s\n' "$3" "$found" >&2 && exit 1; }
}

unchanged() {
    expect "$1" "$2" "$1; _f:; $2"
}

push='MOVWF POSTDEC1'
pop='MOVF POSTINC1, F'
first='MOVLW 0x02 - 1; MOVFF PLUSW1, locals + 4'
both="$first; MOVLW 0x03 - 1; MOVFF PLUSW1, locals + 5"
direct='CALL _f; _f:; MOVWF locals + 4'

expect "CLRF POSTDEC1; MOVLW 0x07; $push; CALL _f; $pop; $pop" "$both" "CLRF passed + 5; MOVLW 0x07; $direct"
expect "$push; MOVFF _x, POSTDEC1; CALL _f; $pop; $pop" "$first" "MOVFF _x, WREG; $direct"

# Assembly that leaves its second byte out. SDCC may go on to use the count in W as a constant.
expect "$push; $push; $push; CALL _h; MOVWF locals + 9; MOVLW 0x03; ADDWF FSR1L, F" RETURN \
    'MOVWF arguments + 2; CALL _h_direct; MOVWF locals + 9; MOVLW 0x03; _f:; RETURN'

# Whatever comes between the pushes, they stay, and the caller copies them.
copies='MOVLW 0x02; MOVFF PLUSW1, passed + 5; MOVLW 0x01; MOVF PLUSW1, W'
for between in 'CALL _g' '_1_DS_:' 'BZ _1_DS_' 'BTFSC STATUS, 0' 'MOVF PREINC1, W' 'clrwdt'; do
    expect "$push; $between; $push; CALL _f; $pop; $pop" "$both" \
        "$push; $between; $push; $copies; CALL _f; $pop; $pop; _f:; MOVWF locals + 4"
done
expect "$push; BTFSC STATUS, 0; CALL _f; $pop" "$first" 'arguments.awk: a call of _f may be skipped'

unchanged "$push; CALL _f; $pop" 'MOVLW 0x02 - 1; MOVFF PLUSW1, _PORT'
unchanged "$push; CALL _f; $pop" "$first; CLRF _x; $first"
unchanged "$push; $push; CALL _f; $pop; $pop" "$first; MOVLW 0x03 - 1; MOVFF PLUSW1, locals + 4"
unchanged "$push; CALL _f; $pop; GOTO _f" "$first"
echo 'arguments: all pass'
