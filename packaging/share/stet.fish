# Completion of stet for fish.
function __stet_commands
    stet --list-commands 2>/dev/null | string replace -r ' +' \t
end

complete -c stet -l terminal -d 'Use the terminal even if there is a display'
complete -c stet -l batch -d 'Run steps on each file'
complete -c stet -s e -x -a '(__stet_commands)' -d 'A step'
complete -c stet -l macro -r -d 'The steps in a file'
complete -c stet -s n -d 'Write no text, only reports'
complete -c stet -s i -d 'Save each file in place'
complete -c stet -s o -r -d 'Write the text to a file'
complete -c stet -l diff -d 'Compare two files'
complete -c stet -l print -d 'Print the files'
complete -c stet -l encoding -x -d 'The encoding of the files' \
    -a 'utf-8 utf-16le utf-16be windows-1252 windows-1251 iso-8859-1 shift_jis euc-jp euc-kr gb18030 big5 ibm437 ibm037'
complete -c stet -l hex -d 'Work on bytes'
complete -c stet -l read-only -d 'Refuse edits'
complete -c stet -l record-length -x -d 'Bytes in each record'
complete -c stet -l record-end -x -d 'The byte that ends each record'
complete -c stet -l tab-width -x -d 'Columns between tab stops'
complete -c stet -l keymap -x -d 'The keys of another editor' -a 'default boxer ultraedit editeur edtex pcanywhere microemacs uemacs'
complete -c stet -l same-window -d 'Hand the files to an open window'
complete -c stet -l new-window -d 'Open a window of its own'
complete -c stet -l wait -d 'Wait until the files are closed'
complete -c stet -l help -f -a '(__stet_commands)' -d 'Describe the flags or a command'
complete -c stet -l list-commands -d 'List every command'
complete -c stet -l version -d 'Print the version'
