; run-makefile runs the line in %make, and shows what it prints.
!if &sequal %make "ERROR"
    set %make "make"
!endif
store-procedure run-makefile
    pipe-command %make
    !force delete-buffer "Results"
    name-buffer "Results"
!endm
