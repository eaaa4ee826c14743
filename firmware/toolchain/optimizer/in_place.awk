# SDCC works a value out in a local and then copies it to where it belongs. This works it out there.

# FSR0H has four bits: enough for sums, as long as nothing looks at them or at their flags.
function suits_narrow_register(n, local) {
    if (!has(reads[n], local)) return 1
    return op[n] ~ /^(ADDWFC?|INCF)$/ && dest[n] == "F" && flags_are_dead(n)
}

# The instruction that begins the value which `copy` takes from the local, if all from there on is
# entered only at its top, left only at its bottom, and has no other use for the home. Else 0.
function start_of_value(copy, local, home,    n, inside, open_jumps) {
    for (n = before[copy]; op[n] != "ENTRY" && op[n] != "CALL" && op[n] != "RETURN"; n = before[n]) {
        if (op[n] == "LABEL") {
            inside[n] = 1
            open_jumps += jumps_to[n]
        } else if (target[n]) {
            if (!(target[n] in inside)) return 0
            open_jumps--
        }
        if (kind[home] == "variable" && sees_memory[n]) return 0
        if (home in bank && needs_bank(n) && bank[arg[n]] != bank[home]) return 0 # it would not pay
        if (home == "FSR0H" && !suits_narrow_register(n, local)) return 0
        if (!open_jumps && has(writes[n], local) && !has(reads[n], local))
            return home ~ /^FSR0/ && touches(n, home) ? 0 : n
        if (touches(n, home) || op[n] == "TBLRD*+" && home ~ /^TBLPTR/) return 0
    }
    return 0
}

# Failing that, the last step can deliver it: ADDWF t, F; MOVFF t, x  ->  ADDWF t, W; MOVWF x
function deliver_last_step(copy, local, home,    n) {
    for (n = before[copy]; !touches(n, local); n = before[n]) {
        if (!(op[n] in FORM) || target[n] || !goes_on(n) || touches(n, home)) return
        if (kind[home] == "variable" && sees_memory[n] || op[n] == "TBLRD*+") return
    }
    if (!computes(n) || dest[n] != "F" || is_live(n, "WREG")) return
    set(n, op[n], local, "W")
    insert_after(n, "MOVWF", home)
    remove(copy)
}

function work_in_place(key,    n, local, home, start) {
    for (n = entry_of[key]; op[n] != "END"; n = after[n]) {
        if (op[n] == "MOVFF") {
            local = arg[n]
            home = dest[n]
        } else if (op[n] == "MOVWF" && op[before[n]] == "MOVF" && dest[before[n]] == "W") {
            local = arg[before[n]]
            home = arg[n]
        } else continue
        if (kind[local] != "local" || home == local || home == "WREG") continue
        if (!is_plain(home) && home !~ /^(FSR0H|TBLPTR[LH])$/ || is_live(n, local)) continue
        start = start_of_value(n, local, home)
        if (!start && op[n] == "MOVFF") deliver_last_step(n, local, home)
        if (!start) continue
        for (; start != n; start = after[start])
            if (touches(start, local))
                set(start, op[start], arg[start] == local ? home : arg[start],
                    dest[start] == local ? home : dest[start])
        remove(n)
    }
}
