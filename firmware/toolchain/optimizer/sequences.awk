# Shorter forms for a few instructions in a row. Each rule gets the first three, and says if it fired.

function is(n, mnemonic, register) {
    return op[n] == mnemonic && arg[n] == register
}

function loads(n, register) {
    return is(n, "MOVF", register) && dest[n] == "W"
}

function computes(n) {
    return op[n] in FORM && FORM[op[n]] == "result" && !target[n]
}

# MOVFF x, t; MOVF t, W  ->  MOVF x, W; MOVWF t
function load_before_copy(a, b,    copy) {
    copy = dest[a]
    if (op[a] != "MOVFF" || !loads(b, copy) || !is_plain(copy)) return 0
    set(a, "MOVF", arg[a], "W")
    set(b, "MOVWF", copy)
    return 1
}

# MOVFF x, WREG  ->  MOVF x, W
function load_plainly(a) {
    if (op[a] != "MOVFF" || dest[a] != "WREG" || is_live(a, "Z")) return 0
    set(a, "MOVF", arg[a], "W")
    return 1
}

# MOVFF x, t; BTFSC t, 3  ->  BTFSC x, 3. Likewise for a result in W.
function read_without_copy(a, b) {
    if (op[a] != "MOVFF" || arg[b] != dest[a] || kind[dest[a]] != "local") return 0
    # gpsim gives an ADDWF INDF0 that follows a POSTINC0 the byte from before the increment.
    if (kind[arg[a]] == "indirect" || kind[arg[a]] == "special") return 0
    if (op[b] !~ /^BTFS/ && !(computes(b) && dest[b] == "W") || is_live(b, dest[a])) return 0
    set(b, op[b], arg[a], dest[b])
    remove(a)
    return 1
}

# INCF t, F; MOVF t, W  ->  INCF t, W
function result_to_w(a, b) {
    if (!computes(a) || dest[a] != "F" || !(op[a] in SETS_Z) || !loads(b, arg[a])) return 0
    if (!is_plain(arg[a]) || arg[a] == "WREG" || !is_dead(b, arg[a])) return 0
    set(a, op[a], arg[a], "W")
    remove(b)
    return 1
}

# INCF x, W; MOVWF x  ->  INCF x, F
function result_to_register(a, b) {
    if (!computes(a) || dest[a] != "W" || !is(b, "MOVWF", arg[a])) return 0
    if (!is_plain(arg[a]) || is_live(b, "WREG")) return 0
    set(a, op[a], arg[a], "F")
    remove(b)
    return 1
}

# MOVWF t; MOVLW k; ADDWF t, W  ->  MOVWF t; ADDLW k. Likewise with a register for k, or into t.
function swap_operands(a, b, c,    register, mnemonic, operand) {
    register = arg[a]
    operand = arg[b]
    if (op[a] != "MOVWF" || !is_plain(register) || register == "WREG") return 0
    if (arg[c] != register || op[c] !~ /^(ADDWFC|(ADD|SUB|AND|IOR|XOR)WF)$/) return 0
    if (op[b] == "MOVLW" && op[c] == "SUBWF") {
        if (!is_number(operand) || operand == "0") return 0 # adding 0 would give the other carry
        mnemonic = "ADDLW"
        operand = (256 - operand) ""
    } else if (op[b] == "MOVLW" && op[c] in WITH_LITERAL) mnemonic = WITH_LITERAL[op[c]]
    else if (loads(b, operand) && is_plain(operand) && operand != register && op[c] != "SUBWF") mnemonic = op[c]
    if (mnemonic == "" || dest[c] == "F" && is_live(c, "WREG")) return 0
    set(b, mnemonic, operand, dest[b])
    if (dest[c] == "W") remove(c)
    else {
        set(c, "MOVWF", register)
        remove(a)
    }
    return 1
}

# MOVFF x, t; MOVLW k; ADDWF t, F  ->  MOVLW k; ADDWF x, W; MOVWF t
function compute_while_copying(a, b, c,    copy) {
    copy = dest[a]
    if (op[a] != "MOVFF" || !is_plain(arg[a]) || !is_plain(copy) || arg[a] == "WREG" || copy == "WREG") return 0
    if (arg[b] == copy) c = b
    else if (op[b] != "MOVLW" && !(loads(b, arg[b]) && is_plain(arg[b]))) return 0
    if (!computes(c) || arg[c] != copy || dest[c] != "F" || is_live(c, "WREG")) return 0
    set(c, op[c], arg[a], "W")
    insert_after(c, "MOVWF", copy)
    remove(a)
    return 1
}

# MOVF x, W; ADDWF t, W; MOVWF x  ->  MOVF t, W; ADDWF x, F
function add_to_register(a, b, c,    register) {
    register = arg[a]
    if (!loads(a, register) || !is(c, "MOVWF", register) || !is_plain(register) || register == "WREG") return 0
    if (op[b] !~ /^(ADDWFC|(ADD|AND|IOR|XOR)WF)$/ || dest[b] != "W") return 0
    if (!is_plain(arg[b]) || arg[b] == "WREG" || is_live(c, "WREG")) return 0
    set(a, "MOVF", arg[b], "W")
    set(b, op[b], register, "F")
    remove(c)
    return 1
}

# SUBWF high, W; BNZ done; MOVLW 0; SUBWF low, W; done:  ->  SUBWF high, W
# Equal high bytes have set the carry, which is all that taking away 0 would do.
function skip_low_zero(a, b, c,    low) {
    low = after[c]
    if (op[a] != "SUBWF" && !(op[a] == "ADDLW" && is_number(arg[a]) && arg[a] != "0")) return 0
    if (op[b] != "BNZ" || !is(c, "MOVLW", "0") || op[low] != "SUBWF" || dest[low] != "W") return 0
    if (!is_plain(arg[low]) || !lands_after(b, low) || is_live(low, "WREG") || is_live(low, "Z")) return 0
    remove(b)
    remove(c)
    remove(low)
    return 1
}

# BSF C; BTFSS x, 7; BCF C; BNC there  ->  a jump on the bit itself
function jump_on_bit(a, b, c,    jump) {
    if (!is(a, "BSF", "C") || op[b] != "BTFSS" || !is(c, "BCF", "C")) return 0
    jump = after[after[c]]
    if (target[b] != after[c] || jumps_to[after[c]] != 1 || op[jump] !~ /^BN?C$/ || is_live(jump, "C")) return 0
    set(jump, op[jump] == "BC" ? "BTFSS" : "BTFSC", arg[b], dest[b])
    remove(a)
    remove(b)
    remove(c)
    return 1
}

function shorten_sequences(key,    a, b, c) {
    for (a = after[entry_of[key]]; op[a] != "END"; a = after[a]) {
        if (op[a] == "LABEL" || op[a] == "") continue
        b = after[a]
        c = after[b]
        if (load_before_copy(a, b) || load_plainly(a) || read_without_copy(a, b)) continue
        if (result_to_w(a, b) || result_to_register(a, b) || swap_operands(a, b, c)) continue
        if (add_to_register(a, b, c) || skip_low_zero(a, b, c)) continue
        if (!compute_while_copying(a, b, c)) jump_on_bit(a, b, c)
    }
}
