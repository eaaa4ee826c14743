; For every file of assembly that C calls. Arguments lie above FSR1, lowest byte first, and a pointer
; has three bytes. A result returns in W, PRODL, PRODH and FSR0L.
; The files share the bytes of the section `scratch`: none calls another, and no interrupt calls any.
        list    p=18f26k22
        radix   dec
        include p18f26k22.inc

; Copies a byte of the arguments, whose first is at offset 1.
argument macro  offset, to
        movlw   offset
        movff   PLUSW1, to
        endm

; The same, into W.
load    macro   offset
        movlw   offset
        movf    PLUSW1, W, ACCESS
        endm

; Starts a function that C calls without the stack; toolchain/arguments.awk reads these lines. The
; name is that in C with _direct added. `bytes` has a + for each byte of the arguments that is wanted
; and a - for each that is not. The first comes in W, and byte n at offset n of `scratch`.
; Such a function must leave BSR as it is.
direct  macro   name, bytes
        global  name
name
        endm

; Put before `direct`, for callers that do use the stack: the library and the bootloader.
from_stack macro start_of_scratch, count
        local   i = 1
        while   i < count
        argument i + 1, start_of_scratch + i
i += 1
        endw
        load    1
        endm

; FSR2 is the library's frame pointer, of which it sets only the low byte.
give_back_fsr2 macro
        movff   FSR1H, FSR2H
        endm
