//! Turns the output of the C benchmarks into Markdown tables and two plots. Run by `make bench`.

#[allow(dead_code, reason = "shared with the tests")]
#[path = "../../crates/fitting/tests/accuracy/exact.rs"]
mod exact;
mod plots;
#[allow(dead_code, reason = "shared with the tests")]
#[path = "../../crates/fitting/tests/accuracy/problems.rs"]
mod problems;

use std::path::{Path, PathBuf};

const METHODS: [&str; 3] = ["nagshim", "LAPACK", "GSL"];

/// One task at one size, with each rival's name and measurement. nagshim comes first.
struct Race {
    task: String,
    size: u32,
    results: Vec<(String, f64)>,
}

fn rows(path: &Path) -> Vec<Vec<String>> {
    let text =
        std::fs::read_to_string(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    text.lines().map(|line| line.split('\t').map(String::from).collect()).collect()
}

fn races(path: &Path) -> Vec<Race> {
    let race = |rows: &[Vec<String>]| Race {
        task: rows[0][0].clone(),
        size: rows[0][1].parse().unwrap(),
        results: rows.iter().map(|row| (row[2].clone(), row[3].parse().unwrap())).collect(),
    };
    rows(path).chunk_by(|a, b| a[..2] == b[..2]).map(race).collect()
}

/// Each problem's name, and each method's error in eps.
fn errors(path: &Path) -> Vec<(String, [f64; 3])> {
    let numbers =
        |row: &[String]| row[1..].iter().map(|field| field.parse().unwrap()).collect::<Vec<f64>>();
    let judge = |rows: &[Vec<String>]| {
        let (ends, points, values) = (numbers(&rows[0]), numbers(&rows[1]), numbers(&rows[2]));
        let orders = vec![values.len() / points.len() - 1; points.len()];
        let truth = exact::interpolant(&problems::Problem {
            interval: (ends[0], ends[1]),
            points,
            orders,
            values,
        });
        (rows[0][0].clone(), [3, 4, 5].map(|row| exact::error_in_eps(&numbers(&rows[row]), &truth)))
    };
    rows(path).chunks(6).map(judge).collect()
}

fn three_digits(x: f64) -> String {
    format!("{x:.*}", if x < 10.0 { 2 } else { usize::from(x < 100.0) })
}

fn time(seconds: f64) -> String {
    let (unit, name) = [(1e-3, "ms"), (1e-6, "µs")]
        .into_iter()
        .find(|&(unit, _)| seconds >= unit)
        .unwrap_or((1e-9, "ns"));
    format!("{} {name}", three_digits(seconds / unit))
}

fn table(title: &str, heading: &[&str], rows: impl Iterator<Item = Vec<String>>) {
    println!(
        "\n## {title}\n\n| {} |\n|---|{}",
        heading.join(" | "),
        "--:|".repeat(heading.len() - 1)
    );
    rows.for_each(|row| println!("| {} |", row.join(" | ")));
}

impl Race {
    fn ours(&self) -> f64 {
        self.results[0].1
    }

    fn speed_up(&self, rival: usize) -> String {
        three_digits(self.results[rival].1 / self.ours())
    }

    fn duel(&self) -> Vec<String> {
        let (peer, seconds) = self.results[1].clone();
        self.row([time(self.ours()), peer, time(seconds), self.speed_up(1)])
    }

    fn row(&self, cells: impl IntoIterator<Item = String>) -> Vec<String> {
        [self.task.clone(), self.size.to_string()].into_iter().chain(cells).collect()
    }
}

/// A table of races against one peer each.
fn duels(title: &str, races: &[Race]) {
    table(
        title,
        &["Routine", "Size", "nagshim", "Peer", "Its time", "×"],
        races.iter().map(Race::duel),
    );
}

/// A table of each task that was run at a size and at ten times that size.
fn growth(title: &str, growth: &[Race]) {
    let pairs = growth.iter().filter_map(|small| {
        Some((
            small,
            growth
                .iter()
                .find(|large| large.task == small.task && large.size == 10 * small.size)?,
        ))
    });
    let row = |(small, large): (&Race, &Race)| {
        let show = |x| {
            if small.task.contains("memory") {
                format!("{} MB", three_digits(x / 1e6))
            } else {
                time(x)
            }
        };
        small.row([
            show(small.ours()),
            show(large.ours()),
            three_digits(large.ours() / small.ours()),
        ])
    };
    table(title, &["Routine", "Size", "At that size", "At ten times", "Ratio"], pairs.map(row));
}

fn sweeps(races: &[Race]) {
    let row = |first: &Race| {
        let times: Vec<_> =
            races.iter().filter(|race| race.task == first.task).map(Race::ours).collect();
        let cells = times.iter().map(|&seconds| time(seconds));
        [first.task.clone()]
            .into_iter()
            .chain(cells)
            .chain([three_digits(times[2] / times[1])])
            .collect()
    };
    let firsts = races.iter().filter(|race| race.size == races[0].size);
    table(
        "Sweeps",
        &["Routine", "100 nodes", "1,000", "100,000", "Ratio of the last two"],
        firsts.map(row),
    );
}

fn main() {
    let folder = std::env::args().skip(1).find(|argument| !argument.starts_with("--"));
    let folder = PathBuf::from(folder.expect("run `make bench`"));
    let read = |name: &str| races(&folder.join(name));

    duels("Everyday calls", &read("everyday.tsv"));

    let hermite = read("hermite.tsv");
    let row = |race: &Race| {
        race.row(
            race.results
                .iter()
                .map(|result| time(result.1))
                .chain([1, 2].map(|rival| race.speed_up(rival))),
        )
    };
    table(
        "E01AEF",
        &["Data", "N", "nagshim", "LAPACK", "GSL", "× LAPACK", "× GSL"],
        hermite.iter().map(row),
    );

    duels("E01AEF with SSE2 alone", &read("hermite-baseline.tsv"));
    duels("E01AEF with higher derivatives", &read("orders.tsv"));
    duels("Large tables", &read("companions.tsv"));
    duels("Many points, and the C interface", &read("points.tsv"));
    duels("Threads", &read("threads.tsv"));
    for (title, file) in [
        ("Smoothing and surfaces", "smoothing.tsv"),
        ("Awkward data", "awkward.tsv"),
        ("Scattered data", "triangles.tsv"),
        ("Many points, and linear systems", "linear.tsv"),
    ] {
        if folder.join(file).exists() {
            duels(title, &read(file));
        } else {
            println!("\n{title}: not timed, because SciPy was not found.");
        }
    }

    duels("Triangulation beside delaunator", &read("delaunator.tsv"));
    duels("Awkward nodes", &read("awkward-nodes.tsv"));
    sweeps(&read("sweeps.tsv"));
    growth("Growth of Shepard's method", &read("shepard.tsv"));
    growth("Growth", &read("growth.tsv"));

    let errors = errors(&folder.join("accuracy.tsv"));
    let show =
        |error: f64| if error < 1000.0 { three_digits(error) } else { format!("{error:.1e}") };
    let row = |(name, errors): &(String, [f64; 3])| {
        [name.clone()].into_iter().chain(errors.map(show)).collect()
    };
    table("Accuracy, in eps", &["Problem", "nagshim", "LAPACK", "GSL"], errors.iter().map(row));

    plots::speed(&folder.join("speed.svg"), &hermite).unwrap();
    plots::accuracy(&folder.join("accuracy.svg"), &errors).unwrap();
    println!("\nThe plots are speed.svg and accuracy.svg in {}.", folder.display());
}
