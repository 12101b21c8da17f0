! MinGW lacks this function, and its bits differ on AArch64. Here -ffpe-trap turns on the traps instead.
integer(c_int) function feenableexcept(exceptions) bind(c)
  use, intrinsic :: iso_c_binding, only: c_int
  integer(c_int), value :: exceptions

  feenableexcept = exceptions
end function feenableexcept
