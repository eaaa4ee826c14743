# Straightens jumps, and removes what cannot be reached.

function lands_after(jump, n) {
    return skip_labels(target[jump]) == skip_labels(after[n])
}

function straighten(n,    landing, following) {
    landing = skip_labels(target[n])
    following = after[n]
    if (!(op[n] in SKIPS) && lands_after(n, n)) remove(n)
    else if (op[n] == "BRA" && op[landing] == "RETURN") {
        aim(n, 0)
        set(n, "RETURN")
    } else if (op[n] in OPPOSITE && op[following] == "BRA" && lands_after(n, following)) {
        set(n, OPPOSITE[op[n]], arg[n], dest[n])
        aim(n, target[following])
        remove(following)
    } else if (!(op[n] in SKIPS) && op[landing] == "BRA" && op[skip_labels(target[landing])] != "BRA")
        aim(n, target[landing])
}

function straighten_jumps(key,    n) {
    for (n = after[entry_of[key]]; op[n] != "END"; n = after[n]) {
        if (op[n] == "LABEL" ? !jumps_to[n] : !goes_on(before[n])) remove(n)
        else if (target[n] && op[n] != "CASE") straighten(n)
    }
}

# These make instructions that the other rules do not know, so they come after all of those.
function merge_returns(key,    n, exit_) {
    for (n = entry_of[key]; op[n] != "END"; n = after[n]) {
        exit_ = skip_labels(after[n])
        if (op[exit_] != "RETURN" || op[n] != "CALL" && op[n] != "MOVLW") continue
        op[n] = op[n] == "CALL" ? "TAIL_CALL" : "RETLW"
        if (exit_ == after[n]) remove(exit_)
    }
}
