# Removes instructions whose results nobody reads. Backwards, so that a whole chain goes at once.

function is_useless(n,    registers, i) {
    if (op[n] == "MOVFF" && arg[n] == dest[n] && is_plain(arg[n])) return 1
    if (has_effect[n]) return 0
    for (i = split(writes[n], registers, "|") - 1; i > 1; i--)
        if (is_live(n, registers[i])) return 0
    return 1
}

function remove_dead(key,    n) {
    for (n = before[end_of[key]]; op[n] != "ENTRY"; n = before[n])
        if (is_useless(n)) remove(n)
}
