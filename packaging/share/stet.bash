# Completion of stet for bash. Where this offers nothing, bash offers file names.
_stet() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} choices=
    case $before in
        -e | --help) choices=$("$1" --list-commands 2>/dev/null | cut -d' ' -f1) ;;
        --keymap) choices='default boxer ultraedit editeur edtex pcanywhere microemacs uemacs' ;;
        --encoding) choices='utf-8 utf-16le utf-16be windows-1252 windows-1251 iso-8859-1 shift_jis euc-jp euc-kr gb18030 big5 ibm437 ibm037' ;;
        *)
            [[ $word == -* ]] && choices='--batch --terminal --macro --help --version --list-commands --encoding --tab-width
                --keymap --record-length --record-end --read-only --hex --wait --diff --print --same-window --new-window -e -i -n -o'
            ;;
    esac
    COMPREPLY=()
    local choice
    for choice in $choices; do
        [[ $choice == "$word"* ]] && COMPREPLY+=("$choice")
    done
    return 0
}
complete -o default -o bashdefault -F _stet stet
