! The control for the other programs: traps are on, and still on after a call to the library.
program traps
  use harness
  use nag_library
  implicit none
  real(wp) :: a(1), wrk(15)
  integer :: ifail, iwrk(4)

  call start()
  ifail = 0
  call e01aef(1, 0d0, 1d0, [0d0], [0d0], [0], 1, 0, 0, a, wrk, 15, iwrk, 4, ifail)
  write (*, *) 1/a(1)
end program traps
