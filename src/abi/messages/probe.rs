//! Finds out whether a statement of the program holds a unit, as when it is evaluating the function that
//! called us. To write to the unit then would hang, so another thread, the probe, tries it first.

use super::runtime::is_open;
use crate::abi::system;
use std::ffi::{c_int, c_void};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// A probe that has not yet got its unit.
#[derive(Clone, Copy)]
struct Probe {
    unit: c_int,
    /// How long to wait for it next time. This halves each time, so many failures in one statement cost little more
    /// than one.
    patience: Duration,
}

const FIRST_PATIENCE: Duration = Duration::from_millis(250);
/// Time enough for a probe to wake, if the unit has just been freed.
const LEAST_PATIENCE: Duration = Duration::from_millis(1);

static LATEST: Mutex<Option<Probe>> = Mutex::new(None);
static ENDED: Condvar = Condvar::new();

fn latest() -> MutexGuard<'static, Option<Probe>> {
    LATEST.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn is_held(unit: c_int) -> bool {
    const NO_SUCH_UNIT: c_int = c_int::MIN;
    if is_open(NO_SUCH_UNIT).is_none() {
        return false;
    }
    if is_still_waiting(unit) {
        return true;
    }
    *latest() = Some(Probe { unit, patience: FIRST_PATIENCE });
    let is_stuck = system::is_stuck(look_up, unit);
    if !is_stuck {
        // The thread may not have started.
        forget(unit);
    }
    is_stuck
}

/// Whether an earlier probe of the unit still waits for it. Another would only wait beside it.
fn is_still_waiting(unit: c_int) -> bool {
    let (latest, is_of_unit) = (latest(), |probe: &Probe| probe.unit == unit);
    let Some(Probe { patience, .. }) = latest.filter(is_of_unit) else { return false };
    let waited =
        ENDED.wait_timeout_while(latest, patience, |now| now.as_ref().is_some_and(is_of_unit));
    let mut latest = waited.unwrap_or_else(PoisonError::into_inner).0;
    let waiting = latest.as_mut().filter(|probe| is_of_unit(probe));
    waiting.map(|probe| probe.patience = LEAST_PATIENCE.max(patience / 2)).is_some()
}

extern "C" fn look_up(unit: *mut c_void) -> *mut c_void {
    let unit = unit.addr() as c_int;
    is_open(unit);
    forget(unit);
    std::ptr::null_mut()
}

fn forget(unit: c_int) {
    latest().take_if(|probe| probe.unit == unit);
    ENDED.notify_all();
}
