# Selects a bank wherever some path arrives with another, or with one that is not known. The
# paths are followed through calls and returns, over the whole program.

# MOVF x, W; MOVWF y  ->  MOVFF x, y: as long, and it needs no bank. It must not write to a
# peripheral, as the data sheet forbids that for the interrupts' registers.
function move_without_bank(key,    n, store) {
    for (n = entry_of[key]; op[n] != "END"; n = after[n]) {
        store = after[n]
        if (!loads(n, arg[n]) || op[store] != "MOVWF" || !(arg[n] in bank || arg[store] in bank)) continue
        if (arg[store] in device_address || arg[store] ~ /^(PCL|PLUSW.)$/) continue
        if (kind[arg[n]] == "indirect" && arg[store] ~ /^FSR0/) continue
        if (is_live(store, "WREG") || is_live(store, "Z")) continue
        set(n, "MOVFF", arg[n], arg[store])
        remove(store)
    }
}

function needs_bank(n) {
    return arg[n] in bank && op[n] in FORM && FORM[op[n]] ~ /result|store|change|look/
}

# Static variables of two files may have one name.
function bank_needed(n) {
    return bank[arg[n]] in device_address ? bank[arg[n]] : resolve(file_of[owner[n]], bank[arg[n]])
}

# Notes that a path reaches the node with this bank, and if that is news, that it must be followed on.
function arrive(n, selected) {
    if (n in bank_at && bank_at[n] != selected) selected = "?"
    if (n in bank_at && bank_at[n] == selected) return
    bank_at[n] = selected
    unfollowed[++unfollowed_count] = n
}

function follow_bank(n,    selected, key, i) {
    selected = needs_bank(n) ? bank_needed(n) : bank_at[n]
    if (op[n] == "CALL") {
        key = resolve(file_of[owner[n]], arg[n])
        if (key in understood) arrive(entry_of[key], selected)
        else arrive(after[n], arg[n] ~ /_direct$/ ? selected : "?")
    } else if (op[n] == "RETURN") {
        key = owner[n]
        for (i = 1; i <= call_count[key]; i++)
            if (op[call_of[key, i]] == "CALL") arrive(after[call_of[key, i]], selected)
    } else if (goes_on(n)) arrive(after[n], selected)
    if (target[n]) arrive(target[n], selected)
}

function find_banks(    key) {
    for (key in understood)
        if (key in has_unseen_caller) arrive(entry_of[key], "?")
    while (unfollowed_count) follow_bank(unfollowed[unfollowed_count--])
}

function select_banks(key,    n) {
    for (n = entry_of[key]; op[n] != "END"; n = after[n])
        if (needs_bank(n) && bank_at[n] != bank_needed(n)) insert_after(before[n], "BANKSEL", bank[arg[n]])
}
