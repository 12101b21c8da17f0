! Failures inside a function that a WRITE is evaluating: not legal Fortran, but old programs do it.
program nested_output
  use nag_library
  implicit none

  open (18, file='results.txt', status='replace')
  write (18, '(a)') 'still in a buffer'
  write (6, '(i0)') code(-1)
  write (6, '(a)') 'earlier'
  write (6, '(i0)') code(0)

contains

  integer function code(mode)
    integer, intent(in) :: mode
    real(nag_wp) :: a(1), wrk(1)
    integer :: iwrk(1)

    code = mode
    call e01aef(0, 0d0, 1d0, [0d0], [0d0], [0], 1, 0, 0, a, wrk, 1, iwrk, 1, code)
  end function code
end program nested_output
