; A screen for each file.
store-procedure open-file
    set %mdi-file @"Open in a screen: "
    find-screen %mdi-file
    find-file %mdi-file
!endm
store-procedure rebuild-screens
    cascade
!endm
store-procedure kill-screen
    set %mdi-screen $scrname
    set %mdi-buffer $cbufname
    cycle-screens
    delete-screen %mdi-screen
    delete-buffer %mdi-buffer
!endm
store-procedure drop-files
    set %mdi-file #"Dropped files"
    set %mdi-file #"Dropped files"
    !while &not &sequal %mdi-file "ERROR"
        find-screen %mdi-file
        find-file %mdi-file
        set %mdi-file #"Dropped files"
    !endwhile
!endm
macro-to-key open-file ^X^F
macro-to-key kill-screen A-K
macro-to-key drop-files MS!
