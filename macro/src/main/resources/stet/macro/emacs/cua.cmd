; Commands for a selection. Shift with the arrows and the mouse select anyway.
store-procedure CUA-case-upper
    case-region-upper
!endm
store-procedure CUA-case-lower
    case-region-lower
!endm
store-procedure CUA-count-words
    count-words
!endm
store-procedure CUA-flip-selection
    exchange-point-and-mark
    select-region
!endm
store-procedure CUA-select-region
    select-region
!endm
!if &sequal $progname "MicroEMACS"
    macro-to-key CUA-case-upper A-U
    macro-to-key CUA-case-lower A-L
    macro-to-key CUA-count-words A-W
    macro-to-key CUA-flip-selection A-=
    macro-to-key CUA-select-region A-^M
!endif
