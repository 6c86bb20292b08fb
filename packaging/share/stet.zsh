#compdef stet

_stet_commands() {
    local -a found
    found=(${(f)"$(stet --list-commands 2>/dev/null | sed 's/  */:/')"})
    _describe command found
}

_arguments \
    '(--batch)--terminal[use the terminal even if there is a display]' \
    '(--terminal)--batch[run steps on each file]' \
    '*-e[a step]:command:_stet_commands' \
    '*--macro=[the steps in a file]:macro:_files -g "*.(stet|bm|cmd|rc)"' \
    '(-i -o)-n[write no text, only reports]' \
    '(-n -o)-i[save each file in place]' \
    '(-n -i)-o[write the text to a file]:file:_files' \
    '--diff[compare two files]' \
    '--print[print the files]' \
    '--encoding=[the encoding of the files]:encoding:(utf-8 utf-16le utf-16be windows-1252 windows-1251 iso-8859-1 shift_jis euc-jp euc-kr gb18030 big5 ibm437 ibm037)' \
    '--hex[work on bytes]' \
    '--read-only[refuse edits]' \
    '--record-length=[bytes in each record]:bytes:' \
    '--record-end=[the byte that ends each record]:byte:' \
    '--tab-width=[columns between tab stops]:columns:' \
    '--keymap=[the keys of another editor]:keymap:(default boxer ultraedit editeur edtex pcanywhere microemacs uemacs)' \
    '(--new-window)--same-window[hand the files to an open window]' \
    '(--same-window)--new-window[open a window of its own]' \
    '--wait[wait until the files are closed]' \
    '(- *)--help[describe the flags or a command]::command:_stet_commands' \
    '(- *)--list-commands[list every command]' \
    '(- *)--version[print the version]' \
    '*:file:_files'
