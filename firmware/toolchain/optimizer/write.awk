# Writes a file's functions as one section, so that their distances are known and each jump or call
# can take its shortest form. All start short, and those that do not reach grow until all do.

BEGIN {
    pair_up(SKIP_UNLESS, "BC BTFSC BNC BTFSS BZ BTFSC BNZ BTFSS")
    pair_up(BIT_OF_FLAG, "C 0 Z 2")
    BRANCH_REACH = 127 # words
    JUMP_REACH = 1023
}

function label_of(n) {
    return arg[n] != "" ? arg[n] : "_" n "_over_DS_"
}

function reaches(n, destination, words) {
    return destination && address[destination] - address[n] <= words &&
        address[n] - address[destination] < words - 2
}

function callee_entry(n,    callee) {
    callee = resolve(file_of[owner[n]], arg[n])
    return callee in understood && file_of[callee] == file_of[owner[n]] ? entry_of[callee] : 0
}

# Whether the jump passes over just one instruction, as a skip does.
function is_skip(n,    skipped) {
    skipped = skip_labels(after[n])
    if (op[skipped] == "END" || target[skipped] && op[skipped] != "BRA") return 0
    return skip_labels(target[n]) == skip_labels(after[skipped])
}

function instruction(n, mnemonic) {
    if (mnemonic in FORM && FORM[mnemonic] == "change" && arg[n] in BIT_OF_FLAG)
        return mnemonic "\tSTATUS, " BIT_OF_FLAG[arg[n]]
    return mnemonic (arg[n] == "" ? "" : "\t" arg[n]) (dest[n] == "" ? "" : ", " dest[n]) \
        (needs_bank(n) ? ", B" : "")
}

function jump_text(n) {
    return (n in is_far ? "GOTO\t" : "BRA\t") label_of(target[n])
}

# One instruction a line.
function text_of(n) {
    if (op[n] == "CALL") return (n in is_far ? "CALL\t" : "RCALL\t") arg[n]
    if (op[n] == "TAIL_CALL") return (n in is_far ? "GOTO\t" : "BRA\t") arg[n]
    if (op[n] == "RETLW") return "RETLW\t" arg[n]
    if (op[n] == "CASE") return "GOTO\t" label_of(target[n])
    if (op[n] == "BRA") return jump_text(n)
    if (op[n] in SKIP_UNLESS) {
        if (!(n in is_beyond_branch)) return op[n] "\t" label_of(target[n])
        return SKIP_UNLESS[op[n]] "\tSTATUS, " BIT_OF_FLAG[substr(op[n], length(op[n]))] "\n\t" jump_text(n)
    }
    if (!target[n] || is_skip(n)) return instruction(n, op[n])
    if (op[n] in OPPOSITE) return instruction(n, OPPOSITE[op[n]]) "\n\t" jump_text(n)
    return instruction(n, op[n]) "\n\tBRA\t_" n "_on_DS_\n\t" jump_text(n) "\n_" n "_on_DS_:"
}

function words_in(text) {
    text = "\n\t" text
    return gsub(/\n\t(MOVFF|CALL|GOTO)\t/, "&", text) + gsub(/\n\t/, "&", text)
}

function is_instruction(n) {
    return op[n] != "LABEL" && op[n] != "ENTRY"
}

# Returns whether anything grew.
function lay_out(keys, count,    i, n, at, grew, destination) {
    for (i = 1; i <= count; i++) {
        for (n = entry_of[keys[i]]; op[n] != "END"; n = after[n]) {
            address[n] = at
            if (is_instruction(n)) at += words_in(text_of(n))
        }
    }
    for (i = 1; i <= count; i++) {
        for (n = entry_of[keys[i]]; op[n] != "END"; n = after[n]) {
            if (!target[n] && op[n] !~ /CALL$/) continue
            destination = target[n] ? target[n] : callee_entry(n)
            if (!(n in is_far) && !reaches(n, destination, JUMP_REACH)) grew = is_far[n] = 1
            if (!(n in is_beyond_branch) && !reaches(n, destination, BRANCH_REACH)) grew = is_beyond_branch[n] = 1
        }
    }
    return grew
}

function write_functions(keys, count, output,    i, n) {
    while (lay_out(keys, count)) continue
    print "S" name_of[keys[1]] "_" entry_of[keys[1]] "\tcode" >output
    for (i = 1; i <= count; i++) {
        print name_of[keys[i]] ":" >output
        for (n = after[entry_of[keys[i]]]; op[n] != "END"; n = after[n])
            print (is_instruction(n) ? "\t" text_of(n) : label_of(n) ":") >output
    }
}

function write_file(file,    output, i, keys, count, key) {
    output = to substr(file, length(from) + 1)
    for (i = first_line[file]; i <= last_line[file]; i++) {
        key = i in function_at ? function_at[i] : ""
        if (line[i] == "\tend" && count) write_functions(keys, count, output)
        if (!(key in understood)) print line[i] >output
        else if (i == starts_at[key]) keys[++count] = key
    }
    close(output)
}
