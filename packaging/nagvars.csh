# nagvars.sh for csh and tcsh:
#
#   source nagvars.csh [int32 | int64] [static | dynamic]

# A sourced file is not told its own name, but the shell has it open.
set nagshim_here = "`find /proc/$$/fd -lname '*/nagvars.csh' -printf '%l' -quit`"
eval `bash "$nagshim_here:r.sh" --print-for-csh $argv`
unset nagshim_here
