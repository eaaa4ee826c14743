; What SDCC's code calls and its library lacks, or does several times slower.
        include common.inc
        global  arguments, __mulint, __mullong, _memset, _memcpy, ___memcpy
        global  ___eeprom_gptrget1, ___eeprom_gptrget2, ___eeprom_gptrget3, ___eeprom_gptrget4
        global  ___eeprom_gptrput1, ___eeprom_gptrput2, ___eeprom_gptrput3, ___eeprom_gptrput4

scratch access_ovr
arguments                       ; where C puts those of a direct function
left    res     4
right   res     4
product res     4
#define target  arguments
#define source  arguments + 3

IN_RAM  equ     7               ; bit of a pointer's third byte

first_argument macro
        movff   FSR1L, FSR0L
        movff   FSR1H, FSR0H
        endm

; Copies the next `size` bytes of the arguments.
fetch   macro   to, size
        local   i = 0
        while   i < size
        movff   PREINC0, to + i
i += 1
        endw
        endm

multiply macro  i, j
        movf    left + i, W, ACCESS
        mulwf   right + j, ACCESS
        endm

; Adds byte i of left times byte j of right into the product.
add_term macro  i, j
        multiply i, j
        movf    PRODL, W, ACCESS
        addwf   product + i + j, F, ACCESS
        if      i + j + 1 < 4
        movf    PRODH, W, ACCESS
        addwfc  product + i + j + 1, F, ACCESS
        endif
        if      i + j + 2 < 4
        movlw   0
        addwfc  product + i + j + 2, F, ACCESS
        endif
        endm

        code
__mulint
        from_stack left, 4
        direct  __mulint_direct, "++++"
        movwf   left, ACCESS
        mulwf   left + 3, ACCESS
        movff   PRODL, product + 1
        movf    left + 2, W, ACCESS
        mulwf   left + 1, ACCESS
        movf    PRODL, W, ACCESS
        addwf   product + 1, F, ACCESS
        movf    left, W, ACCESS
        mulwf   left + 2, ACCESS
        movf    product + 1, W, ACCESS
        addwf   PRODH, F, ACCESS
        movf    PRODL, W, ACCESS
        movff   PRODH, PRODL
        return

__mullong
        first_argument
        fetch   left, 4
        fetch   right, 4
        multiply 0, 0
        movff   PRODL, product
        movff   PRODH, product + 1
        multiply 1, 1
        movff   PRODL, product + 2
        movff   PRODH, product + 3
        add_term 0, 1
        add_term 1, 0
        add_term 0, 2
        add_term 2, 0
        add_term 0, 3
        add_term 1, 2
        add_term 2, 1
        add_term 3, 0
        movff   product + 3, FSR0L
        movff   product + 2, PRODH
        movff   product + 1, PRODL
        movf    product, W, ACCESS
        return

; Counts one byte off, or returns the first argument if none is left.
next_byte macro count
        movlw   0
        decf    count, F, ACCESS
        subwfb  count + 1, F, ACCESS
        bnc     return_target
        endm

point_at_target macro
        movwf   target, ACCESS
        movwf   FSR0L, ACCESS
        movff   target + 1, FSR0H
        endm

_memset
        from_stack arguments, 7
        direct  _memset_direct, "++++-++"
        point_at_target
set_byte next_byte arguments + 5
        movff   source, POSTINC0
        bra     set_byte

_memcpy
___memcpy                       ; struct assignment
        from_stack arguments, 8
        direct  _memcpy_direct, "++++++++"
        point_at_target
        btfsc   source + 2, IN_RAM, ACCESS
        bra     point_at_source
        movff   source, TBLPTRL
        movff   source + 1, TBLPTRH
        clrf    TBLPTRU, ACCESS
from_flash next_byte arguments + 6
        tblrd*+
        movff   TABLAT, POSTINC0
        bra     from_flash
point_at_source
        movff   source, FSR2L
        movff   source + 1, FSR2H
from_ram next_byte arguments + 6
        movff   POSTINC2, POSTINC0
        bra     from_ram

return_target
        give_back_fsr2
        movff   target + 2, PRODH
        movff   target + 1, PRODL
        movf    target, W, ACCESS
        return

; No pointer here leads into the EEPROM, so one that does is a fault.
___eeprom_gptrget1
___eeprom_gptrget2
___eeprom_gptrget3
___eeprom_gptrget4
___eeprom_gptrput1
___eeprom_gptrput2
___eeprom_gptrput3
___eeprom_gptrput4
        reset

        end
