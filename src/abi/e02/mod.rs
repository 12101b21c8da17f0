//! Chapter E02: fitting, and the evaluation of what was fitted.

mod fits;
mod minimax;
mod search;
mod smoothing;
mod splines;
mod surfaces;

mod e02acf;
mod e02adf;
mod e02aef;
mod e02aff;
mod e02agf;
mod e02ahf;
mod e02ajf;
mod e02akf;
mod e02alf;
mod e02baf;
mod e02bbf;
mod e02bcf;
mod e02bdf;
mod e02bef;
mod e02caf;
mod e02cbf;
mod e02daf;
mod e02dcf;
mod e02ddf;
mod e02def;
mod e02dff;
mod e02dhf;
mod e02zaf;
mod nagshim_cheb_eval;
