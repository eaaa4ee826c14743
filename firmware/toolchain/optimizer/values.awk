# Follows which registers hold the same value, or a constant: to read the original in place of a
# copy, and to load or store nothing that is there already. Nothing is known at the head of a loop.
#
#   value[register]  "#" and a literal, or a serial number; for Z, the value that the flag describes
#   since[register]  the step at which that became known
#   origin[value]    the first register to hold it, of those that still do

function value_in(register) {
    if (!is_plain(register)) return ++serial
    if (!(register in value)) assign(register, ++serial)
    return value[register]
}

function holds(register, content) {
    return register in value && value[register] == content
}

function assign(register, content) {
    if (!is_plain(register)) return
    value[register] = content
    since[register] = step
    if (register != "WREG" && register != "Z" && !holds(origin[content], content)) origin[content] = register
}

function forget(first_step, of_kind,    register, stale) {
    for (register in value)
        if (since[register] >= first_step || kind[register] ~ of_kind) stale[register] = 1
    for (register in stale) delete value[register]
}

# Where paths join, what was known before the first of them set out, and is unchanged, still holds.
function join_paths(label, jumps_seen, first_jump) {
    if (jumps_to[label]) forget(jumps_seen == jumps_to[label] ? first_jump : 0, "^$")
}

# The value that the instruction copies or sets, or "" if it computes one.
function value_moved(n) {
    if (op[n] == "MOVLW") return "#" arg[n]
    if (op[n] == "CLRF") return "#0"
    if (op[n] == "SETF") return "#255"
    if (op[n] == "MOVWF" || is(n, "IORLW", "0")) return value_in("WREG")
    return op[n] == "MOVF" || op[n] == "MOVFF" ? value_in(arg[n]) : ""
}

function result_register(n) {
    if (op[n] == "MOVFF") return dest[n]
    return dest[n] == "W" || op[n] ~ /LW$/ ? "WREG" : arg[n]
}

function learn(n,    content, registers, i) {
    content = value_moved(n)
    for (i = split(writes[n], registers, "|") - 1; i > 1; i--) delete value[registers[i]]
    if (spoils_memory[n]) forget(step + 1, "variable|passed")
    if (content == "" && op[n] in SETS_Z) content = ++serial
    if (content == "") return
    assign(result_register(n), content)
    if (op[n] in SETS_Z) assign("Z", content)
}

function remove_repeat(n,    content, register) {
    content = value_moved(n)
    register = result_register(n)
    if (content == "" || op[n] ~ /^MOVFF?$/ && !is_plain(arg[n])) return 0
    if (op[n] in SETS_Z && !holds("Z", content) && is_live(n, "Z")) return 0
    if (!holds(register, content) && !is_dead(n, register)) return 0
    remove(n)
    return 1
}

function store_constant(n, register, content) {
    if (kind[register] == "device" || register == "PCL") return 0
    if (content == "#255") set(n, "SETF", register)
    else if (content == "#0" && is_dead(n, "Z")) set(n, "CLRF", register)
    else return 0
    return 1
}

function use_constant(n, content,    literal, register) {
    literal = substr(content, 2)
    register = dest[n]
    if (op[n] == "MOVFF") {
        if (store_constant(n, register, content) || is_live(n, "WREG") || register ~ /^PLUSW/) return
        set(n, "MOVLW", literal)
        insert_after(n, "MOVWF", register)
    } else if (op[n] == "MOVF" && dest[n] == "W" && is_dead(n, "Z")) set(n, "MOVLW", literal)
    else if (op[n] in WITH_LITERAL && dest[n] == "W") set(n, WITH_LITERAL[op[n]], literal)
    else if (op[n] ~ /^(ADD|IOR|XOR)WF$/ && content == "#0" && flags_are_dead(n)) set(n, "MOVWF", arg[n])
}

function use_original(n, content,    original) {
    original = origin[content]
    if (dest[n] == "F" || original == arg[n] || !holds(original, content)) return
    # A pointer must not be read by the instruction that moves it.
    if (original != "FSR0L" || kind[dest[n]] != "indirect") set(n, op[n], original, dest[n])
}

function simplify(n,    content) {
    if (op[n] == "MOVWF") return store_constant(n, arg[n], value_in("WREG"))
    if (!(op[n] in FORM) || FORM[op[n]] !~ /result|look|move/ || !is_plain(arg[n])) return
    if (op[n] ~ /^(ADD|SUB|IOR|XOR)WF$/ && holds("WREG", "#0") && is_dead(n, "C"))
        return set(n, "MOVF", arg[n], dest[n])
    content = value_in(arg[n])
    if (op[n] == "MOVFF" && holds("WREG", content)) set(n, "MOVWF", dest[n])
    else if (arg[n] == "WREG") return
    else if (loads(n, arg[n]) && holds("WREG", content)) set(n, "IORLW", "0")
    else if (content ~ /^#/) use_constant(n, content)
    else if (kind[arg[n]] == "local") use_original(n, content)
}

function follow_values(key,    n, jumps_seen, first_jump) {
    split("", value)
    split("", origin)
    for (n = after[entry_of[key]]; op[n] != "END"; n = after[n]) {
        step++
        if (op[n] == "LABEL") join_paths(n, jumps_seen[n], first_jump[n])
        else if (!remove_repeat(n)) {
            simplify(n)
            learn(n)
            if (target[n] && !jumps_seen[target[n]]++) first_jump[target[n]] = step
        }
    }
}
