//! Threads take turns to write, so that their messages stay whole.
//!
//! A plain lock could deadlock. Thread A may have the turn and be waiting for a Fortran unit. Thread B may hold
//! that unit, because it failed inside a PRINT, and be waiting for the turn. So no thread waits for ever: B gives
//! up, and leaves its records for A to write.
//!
//! Turns go in order of arrival. Otherwise a thread that fails again and again could keep B waiting, and with it
//! the unit.

use crate::abi::Integer;
use std::cell::Cell;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

/// Longer than the second for which a writer may be testing its unit.
const PATIENCE: Duration = Duration::from_secs(2);
/// Room for some tens of messages. It is static because a message may report lack of memory.
const MOST_LEFT: usize = 128;
/// NAG's longest record.
const LONGEST: usize = 120;

#[derive(Clone, Copy)]
struct Record {
    unit: Integer,
    len: usize,
    text: [u8; LONGEST],
}

struct Desk {
    next_ticket: u64,
    /// The ticket whose turn it is. While this rises, nobody is stuck.
    serving: u64,
    /// Earlier tickets are passed over, because the holder of one of them has given up.
    first_valid: u64,
    left: [Record; MOST_LEFT],
    count: usize,
}

static DESK: Mutex<Desk> = Mutex::new(Desk {
    next_ticket: 0,
    serving: 0,
    first_valid: 0,
    left: [Record { unit: 0, len: 0, text: [0; LONGEST] }; MOST_LEFT],
    count: 0,
});
static FREED: Condvar = Condvar::new();
thread_local!(static HAS_TURN: Cell<bool> = const { Cell::new(false) });

fn desk() -> MutexGuard<'static, Desk> {
    DESK.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The right to write, until it is dropped.
pub struct Turn {
    is_outermost: bool,
}

/// The place where records can be left for a writer who is stuck.
pub struct Tray(MutexGuard<'static, Desk>);

/// Waits for a turn. A thread that has one may take it again.
pub fn take_turn() -> Result<Turn, Tray> {
    if HAS_TURN.get() {
        return Ok(Turn { is_outermost: false });
    }
    let mut desk = desk();
    let mut ticket = desk.draw_ticket();
    while ticket != desk.serving {
        let serving = desk.serving;
        let waited = FREED.wait_timeout_while(desk, PATIENCE, |desk| desk.serving == serving);
        desk = waited.unwrap_or_else(PoisonError::into_inner).0;
        if desk.serving == serving {
            desk.first_valid = desk.next_ticket;
            return Err(Tray(desk));
        } else if ticket < desk.serving {
            ticket = desk.draw_ticket();
        }
    }
    HAS_TURN.set(true);
    Ok(Turn { is_outermost: true })
}

impl Desk {
    fn draw_ticket(&mut self) -> u64 {
        self.next_ticket += 1;
        self.next_ticket - 1
    }
}

impl Tray {
    /// Returns whether there was room.
    pub fn leave(&mut self, unit: Integer, text: &[u8]) -> bool {
        let count = self.0.count;
        let Some(record) = self.0.left.get_mut(count).filter(|_| text.len() <= LONGEST) else {
            return false;
        };
        (record.unit, record.len) = (unit, text.len());
        record.text[..text.len()].copy_from_slice(text);
        self.0.count += 1;
        true
    }
}

impl Turn {
    /// Writes what other threads have left. Returns with the tray locked and empty.
    pub fn empty_tray(&self) -> Tray {
        let (mut locked, mut written) = (desk(), 0);
        while written < locked.count {
            let Record { unit, len, text } = locked.left[written];
            drop(locked);
            super::deliver(unit, super::Ending::Soft, |emit| emit(&text[..len]));
            (locked, written) = (desk(), written + 1);
        }
        locked.count = 0;
        Tray(locked)
    }
}

impl Drop for Turn {
    fn drop(&mut self) {
        if self.is_outermost {
            let Tray(mut desk) = self.empty_tray();
            desk.serving = desk.first_valid.max(desk.serving + 1);
            HAS_TURN.set(false);
            FREED.notify_all();
        }
    }
}
