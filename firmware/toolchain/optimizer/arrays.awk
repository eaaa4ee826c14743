# A variable lies within one bank, so the high byte of an element's address needs no working out.

# The variable in a literal such as HIGH(_name + 4), or "".
function variable_in(n, part,    name) {
    if (arg[n] !~ "^" part "\\(_[A-Za-z0-9_]+( \\+ [0-9]+)?\\)$") return ""
    name = substr(arg[n], length(part) + 2)
    sub(/[ )].*/, "", name)
    return resolve(file_of[owner[n]], name) in size_of ? name : ""
}

# Whether the next use of FSR0H is to reach the very byte that FSR0 points at.
function is_followed(n) {
    for (n = after[n]; op[n] in FORM && !target[n] && goes_on(n); n = after[n]) {
        if (arg[n] ~ /^(INDF|POSTINC)0$/ || dest[n] ~ /^(INDF|POSTINC)0$/) return 1
        if (touches(n, "FSR0H") || touches(n, "FSR0L")) return 0
    }
    return 0
}

# MOVLW HIGH(_name + 4); ADDWFC FSR0H, F  ->  MOVLW HIGH(_name); MOVWF FSR0H
function fix_high_bytes(key,    n, name) {
    for (n = entry_of[key]; op[n] != "END"; n = after[n]) {
        if (!is(n, "ADDWFC", "FSR0H") || dest[n] != "F" || op[before[n]] != "MOVLW") continue
        name = variable_in(before[n], "HIGH")
        if (name == "" || !is_followed(n) || !flags_are_dead(n) || is_live(n, "WREG")) continue
        set(before[n], "MOVLW", "HIGH(" name ")")
        set(n, "MOVWF", "FSR0H")
    }
}
