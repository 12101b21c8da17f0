! Faults in the routines that have no IFAIL. tests/linked/errors.rs checks the messages.
program no_ifail
  use harness
  use nag_library
  implicit none
  real(wp) :: x(3) = [1, 2, 1], y(3) = 0, found(4) = fence

  call start()
  call e02acf(x, y, 0, found, 1, found(4))
  call e02acf(x, y, 3, found, 3, found(4))
  call e02acf(x, y, 3, found, 2, found(4))
  call e01aaf(x, y, found, 1, 0, 0, 5d0)
  call e01aaf(x, y, found, 3, 3, 2, 5d0)
  call check(untouched(found) .and. all(x == [1, 2, 1]), 'nothing has changed')
  call finish()
end program no_ifail
