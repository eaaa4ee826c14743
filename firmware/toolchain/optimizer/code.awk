# A function as a list of nodes, from its ENTRY to its END, and what each instruction reads and writes.
#
#   op[n]      the mnemonic; or LABEL; or CASE, for a GOTO in a switch's table
#   arg[n]     the register, literal, label's name or callee
#   dest[n]    W or F, a bit's number, or the second register of a MOVFF
#   target[n]  the LABEL that it may jump to
#
# A skip is held as a jump over the next instruction, and no BANKSEL is held at all: so a rule may
# add or remove any instruction. Of the flags only C and Z are followed; a function that reads
# another is left alone.
#
# kind[] of a register:
#   local      of this function; no pointer leads to it and no call changes it
#   working    W, PROD and FSR0, which any call may change and an interrupt saves
#   passed     an argument of the next call
#   variable   in banked RAM, where a pointer may lead
#   indirect   through FSR0
#   special    of the stack, the table pointer or the program counter
#   device     a peripheral's, or a variable that an interrupt names

function fill(set_, names, value,    words, i) {
    for (i = split(names, words); i; i--) set_[words[i]] = value
}

function pair_up(map, names,    words, i) {
    for (i = split(names, words); i; i -= 2) map[words[i - 1]] = words[i]
}

BEGIN {
    fill(FORM, "ADDWF ADDWFC ANDWF IORWF XORWF SUBWF SUBWFB SUBFWB COMF DECF INCF MOVF", "result")
    fill(FORM, "RLCF RRCF RLNCF RRNCF SWAPF DECFSZ DCFSNZ INCFSZ INFSNZ", "result")
    fill(FORM, "MOVWF CLRF SETF", "store")
    fill(FORM, "NEGF BCF BSF BTG", "change")
    fill(FORM, "MULWF TSTFSZ CPFSEQ CPFSGT CPFSLT BTFSC BTFSS", "look")
    fill(FORM, "MOVLW ADDLW SUBLW ANDLW IORLW XORLW MULLW", "literal")
    fill(FORM, "BRA BC BNC BZ BNZ", "jump")
    fill(FORM, "RETURN TBLRD*+ clrwdt sleep reset nop", "bare")
    fill(FORM, "MOVFF", "move")
    fill(READS_W, "ADDWF ADDWFC ANDWF IORWF XORWF SUBWF SUBWFB SUBFWB MOVWF MULWF", 1)
    fill(READS_W, "CPFSEQ CPFSGT CPFSLT ADDLW SUBLW ANDLW IORLW XORLW MULLW", 1)
    fill(READS_C, "ADDWFC SUBWFB SUBFWB RLCF RRCF BC BNC", 1)
    fill(SETS_C, "ADDWF ADDWFC SUBWF SUBWFB SUBFWB DECF INCF RLCF RRCF NEGF ADDLW SUBLW", 1)
    fill(SETS_Z, "ANDWF IORWF XORWF COMF MOVF RLNCF RRNCF CLRF ANDLW IORLW XORLW", 1)
    for (name in SETS_C) SETS_Z[name] = 1
    fill(SKIPS, "BTFSC BTFSS TSTFSZ CPFSEQ CPFSGT CPFSLT DECFSZ DCFSNZ INCFSZ INFSNZ", 1)
    pair_up(OPPOSITE, "BC BNC BNC BC BZ BNZ BNZ BZ BTFSC BTFSS BTFSS BTFSC")
    pair_up(OPPOSITE, "DECFSZ DCFSNZ DCFSNZ DECFSZ INCFSZ INFSNZ INFSNZ INCFSZ")
    pair_up(WITH_LITERAL, "ADDWF ADDLW SUBWF SUBLW ANDWF ANDLW IORWF IORLW XORWF XORLW")
    fill(kind, "WREG PRODL PRODH FSR0L FSR0H C Z", "working")
    fill(kind, "INDF0 POSTINC0 POSTDEC0 PREINC0 PLUSW0", "indirect")
    fill(kind, "POSTINC1 POSTDEC1 PREINC1 PLUSW1 FSR1L PCL PCLATH PCLATU", "special")
    fill(kind, "TBLPTRL TBLPTRH TBLPTRU TABLAT", "special")
    WORKING = "|WREG|PRODL|PRODH|FSR0L|FSR0H|C|Z|"
    RESULT = "|WREG|PRODL|PRODH|FSR0L|"
}

function has(list, register) {
    return index(list, "|" register "|")
}

function touches(n, register) {
    return has(reads[n], register) || has(writes[n], register)
}

# Whether only the program's own writes change it, and it gives back all eight bits.
function is_plain(register) {
    return kind[register] ~ /^(local|working|passed|variable)$/ && register != "FSR0H"
}

# Whether a value in it matters only to an instruction that names it.
function is_temporary(register) {
    return kind[register] == "local" || kind[register] == "working"
}

function note_access(n, register, is_read, is_written) {
    if (is_read) reads[n] = reads[n] register "|"
    if (is_written) writes[n] = writes[n] register "|"
    if (register ~ /^PLUSW/) reads[n] = reads[n] "WREG|"
    if (kind[register] == "indirect") {
        reads[n] = reads[n] "FSR0L|FSR0H|"
        if (register ~ /INC|DEC/) writes[n] = writes[n] "FSR0L|FSR0H|"
        sees_memory[n] = 1
        if (is_written) spoils_memory[n] = 1
    }
    # Switching interrupts on or off, say: no access to a variable may move across it.
    if (kind[register] == "device") sees_memory[n] = spoils_memory[n] = 1
    if (!is_temporary(register) && (is_written || !is_plain(register))) has_effect[n] = 1
}

function set(n, mnemonic, argument, destination,    form) {
    op[n] = mnemonic
    arg[n] = argument
    dest[n] = destination
    changed = 1
    form = mnemonic in FORM ? FORM[mnemonic] : ""
    reads[n] = "|" (mnemonic in READS_W ? "WREG|" : "") (mnemonic in READS_C ? "C|" : "")
    writes[n] = "|" (mnemonic in SETS_C ? "C|" : "") (mnemonic in SETS_Z ? "Z|" : "")
    has_effect[n] = form == "" || form == "jump" || form == "bare" || mnemonic in SKIPS
    sees_memory[n] = spoils_memory[n] = mnemonic == "CALL" || mnemonic ~ /^[a-z]/
    if (mnemonic ~ /^BN?Z$/) reads[n] = "|Z|"
    if (mnemonic ~ /^MUL/) writes[n] = "|PRODL|PRODH|"
    else if (form == "literal" || destination == "W") writes[n] = writes[n] "WREG|"
    if (form == "result") note_access(n, argument, 1, destination == "F")
    if (form == "store") note_access(n, argument, 0, 1)
    if (form == "change") note_access(n, argument, mnemonic == "BTG" || argument !~ /^[CZ]$/, 1)
    if (form == "look" || form == "move") note_access(n, argument, 1, 0)
    if (form == "move") note_access(n, destination, 0, 1)
    if (mnemonic == "CALL") {
        # The compiler's own helpers take arguments in the working registers too.
        reads[n] = destination == "with W" ? "|WREG|" : argument ~ /^__/ ? RESULT "FSR0H|" : "|"
        writes[n] = WORKING
    }
}

function insert_after(previous, mnemonic, argument, destination,    n) {
    n = ++nodes
    owner[n] = owner[previous]
    before[n] = previous
    after[n] = after[previous]
    before[after[n]] = after[previous] = n
    set(n, mnemonic, argument, destination)
    return n
}

function aim(n, label) {
    if (target[n]) jumps_to[target[n]]--
    if (label) jumps_to[label]++
    target[n] = label
    changed = 1
}

# The node keeps its links, so a walk can go on from it.
function remove(n) {
    aim(n, 0)
    after[before[n]] = after[n]
    before[after[n]] = before[n]
    set(n, "")
}

function goes_on(n) {
    return op[n] != "BRA" && op[n] != "RETURN" && op[n] != "END"
}

function skip_labels(n) {
    while (op[n] == "LABEL") n = after[n]
    return n
}

function is_number(literal) {
    return literal ~ /^[0-9]+$/
}

# Whether any path from this instruction may read what it leaves in a temporary register.
function is_live(start, register,    pending, count, n, name) {
    name = "|" register "|"
    search++
    if (goes_on(start)) pending[++count] = after[start]
    if (target[start]) pending[++count] = target[start]
    while (count) {
        for (n = pending[count--]; searched[n] != search; n = after[n]) {
            searched[n] = search
            if (index(reads[n], name) || op[n] == "END") return 1
            if (op[n] == "RETURN" && index(returns[owner[n]], name)) return 1
            if (index(writes[n], name)) break
            if (target[n]) pending[++count] = target[n]
            if (op[n] == "BRA" || op[n] == "RETURN") break
        }
    }
    return 0
}

function is_dead(n, register) {
    return is_temporary(register) && !is_live(n, register)
}

function flags_are_dead(n) {
    return is_dead(n, "C") && is_dead(n, "Z")
}
