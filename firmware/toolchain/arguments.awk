# Passes arguments in fixed places. SDCC pushes each byte, the callee copies it into a local, and the
# caller pops it. Here the first byte goes in W, and the caller writes the others straight into those
# locals, which it knows as `passed`. They lie below its own, and are free until the call.
#
# Reads what locals.awk wrote, and writes each file again with its path's `from` changed to `to`.
# Files from elsewhere are assembly, and are read only for their `direct` lines: see common.inc.

function refuse(why) {
    print "arguments.awk: " why >"/dev/stderr"
    exit 1
}

function resolve(file, name) {
    return (file SUBSEP name) in entry ? file SUBSEP name : exported[name]
}

function byte(hex) {
    return (index(HEX, substr(hex, 3, 1)) - 1) * 16 + index(HEX, substr(hex, 4, 1)) - 1
}

# Learns where a C function keeps its arguments, if it fetches them all first and each to a local.
function find_places(key,    n, words, at, taken) {
    for (n = entry[key] + 1; text[n] ~ /^\tMOVLW\t0x.. - 1$/; n += 2) {
        if (text[n + 1] !~ /^\tMOVFF\tPLUSW1, locals \+ [0-9]+$/) return
        split(text[n] " " text[n + 1], words)
        at = byte(words[2]) - 2
        if (at < 0 || words[9] in taken || (key, at) in place) return
        taken[words[9]] = 1
        place[key, at] = "passed + " words[9]
        if (at >= bytes[key]) bytes[key] = at + 1
    }
    if (!bytes[key] || n != entry[key] + 1 + 2 * fetches[key]) return
    called_as[key] = substr(key, index(key, SUBSEP) + 1)
    while (--n > entry[key]) edited[n] = ""
    if ((key, 0) in place) edited[n + 1] = "\tMOVWF\tlocals" substr(place[key, 0], length("passed") + 1)
}

function is_plain(n) {
    return text[n] ~ /^\t[A-Z]/ && text[n] !~ JUMP && text[n] !~ STACK
}

# The count of bytes that are popped after this call, or 0; pops[] gets the lines that do it.
function find_pops(call, pops,    n, count) {
    for (n = call + 1; is_plain(n); n++)
        if (text[n] ~ SKIP) return 0
    if (text[n] == "\tADDWF\tFSR1L, F" && text[n - 1] ~ /^\tMOVLW\t0x..$/) {
        pops[n] = 1
        return byte(substr(text[n - 1], length("\tMOVLW\t") + 1))
    }
    for (; text[n] == "\tMOVF\tPOSTINC1, F"; n++) pops[n] = ++count
    return count
}

# Whether that many pushes lead up to the call, with no way in or out between them.
function find_pushes(call, count, pushes,    n, found) {
    for (n = call - 1; found < count; n--) {
        if (text[n] ~ PUSH && text[n - 1] !~ SKIP) pushes[found++] = n
        else if (!found || !is_plain(n)) return 0
    }
    return 1
}

function redirected(push, destination,    line) {
    line = text[push]
    sub(/POSTDEC1$/, destination, line)
    return line
}

function pass_directly(call, key,    count, pops, pushes, at, n) {
    count = find_pops(call, pops)
    if (count < bytes[key] || !find_pushes(call, count, pushes)) return 0
    for (at = 1; at < count; at++) # reading may have an effect, so an unused byte's MOVFF must stay
        if (!((key, at) in place) && text[pushes[at]] ~ /MOVFF/) return 0
    for (n in pops) edited[n] = ""
    edited[pushes[0]] = text[pushes[0]] ~ /MOVWF/ ? "" : redirected(pushes[0], "WREG")
    for (at = 1; at < count; at++)
        edited[pushes[at]] = (key, at) in place ? redirected(pushes[at], place[key, at]) : ""
    return 1
}

# For a call of any other form, the caller does the copying that the callee did.
function copies_from_stack(call, key,    at, copies) {
    if (text[call - 1] ~ SKIP) refuse("a call of " called_as[key] " may be skipped")
    for (at = 1; at < bytes[key]; at++)
        if ((key, at) in place)
            copies = copies sprintf("\tMOVLW\t0x%02x\n\tMOVFF\tPLUSW1, %s\n", at + 1, place[key, at])
    return copies "\tMOVLW\t0x01\n\tMOVF\tPLUSW1, W\n"
}

function rewrite_call(call, key) {
    edited[call] = (pass_directly(call, key) ? "" : copies_from_stack(call, key)) \
        "\tCALL\t" called_as[key] "\t; with W"
}

BEGIN {
    HEX = "0123456789abcdef"
    PUSH = "^\t((MOVWF|CLRF|SETF)\t|MOVFF\t[^,]*, )POSTDEC1$"
    STACK = "(POSTINC|POSTDEC|PREINC|PLUSW|INDF|FSR)1"
    JUMP = "^\t(R?CALL|GOTO|BRA|BN?(C|Z|N|OV)\t|RET)|PCL$"
    SKIP = "^\t(BTFS|CPFS|TSTFSZ|INCFSZ|INFSNZ|DECFSZ|DCFSNZ|btfs|cpfs|tstfsz|(in|de?)c?fsn?z)"
}

index(FILENAME, from) != 1 {
    if ($1 != "direct") next
    name = substr($2, 1, length($2) - length("_direct,"))
    exported[name] = name
    called_as[name] = name "_direct"
    bytes[name] = length($3) - 2
    for (i = 0; i < bytes[name]; i++)
        if (substr($3, i + 2, 1) == "+") place[name, i] = "arguments + " i
    next
}

/^;/ || !NF { next }
{ text[++lines] = $0; path[lines] = FILENAME }
$1 == "global" { is_global[FILENAME, $2] = 1; next }
$1 == "extern" { next }

text[lines - 1] ~ /^S_.*\tcode$/ && /^_.*:$/ {
    name = substr($1, 1, length($1) - 1)
    current = FILENAME SUBSEP name
    entry[current] = lines
    if (current in is_global) exported[name] = current
}
/^\t.*PLUSW1/ { fetches[current]++ }
$1 != "CALL" && $2 ~ /^_/ { reached_otherwise[FILENAME, $2] = 1 }

END {
    for (mention in reached_otherwise) {
        split(mention, parts, SUBSEP)
        keeps_stack[resolve(parts[1], parts[2])] = 1
    }
    for (key in entry)
        if (!(key in keeps_stack)) find_places(key)
    for (n = 1; n <= lines; n++) {
        split(text[n], words)
        if (words[1] == "radix") edited[n] = text[n] "\n#define passed locals\n\textern\targuments"
        if (words[1] != "CALL" && words[1] != "extern") continue
        key = resolve(path[n], words[2])
        if (!(key in called_as)) continue
        if (words[1] == "CALL") rewrite_call(n, key)
        else edited[n] = "\textern\t" called_as[key]
    }
    for (n = 1; n <= lines; n++) {
        if (path[n] != path[n - 1]) {
            close(output)
            output = to substr(path[n], length(from) + 1)
        }
        if (!(n in edited)) print text[n] >output
        else if (edited[n] != "") print edited[n] >output
    }
}
