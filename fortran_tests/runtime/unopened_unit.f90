! A record for a unit that the program never opened, then F16DNF's hard failure.
program unopened_unit
  use nag_library
  implicit none
  integer :: i, k

  write (6, '(a)') 'first'
  call x04baf(23, 'not lost')
  call f16dnf(1, [1], 0, k, i)
end program unopened_unit
