(* The mean value theorem and its consequences, in the forms that the proofs use. *)
From Coquelicot Require Export Hierarchy Derive AutoDerive.
From Coquelicot Require Import Continuity.
From Formal Require Export Lottery.

Definition has_slope (f f' : R -> R) lo hi := forall x, lo <= x <= hi -> is_derive f x (f' x).

Lemma mean_value f f' lo hi : lo < hi -> has_slope f f' lo hi ->
  exists c, lo < c < hi /\ f hi - f lo = f' c * (hi - lo).
Proof.
  intros H Hf. destruct (MVT_cor2 f f' lo hi H) as (c & Hc & Hin); [|eauto].
  intros x Hx. now apply is_derive_Reals, Hf.
Qed.

Lemma rises f f' lo hi : lo <= hi -> has_slope f f' lo hi ->
  (forall x, lo < x < hi -> 0 <= f' x) -> f lo <= f hi.
Proof.
  intros [H| ->] Hf Hsign; [|lra].
  destruct (mean_value f f' lo hi H Hf) as (c & Hc%Hsign & E). nra.
Qed.

Lemma falls f f' lo hi : lo <= hi -> has_slope f f' lo hi ->
  (forall x, lo < x < hi -> f' x <= 0) -> f hi <= f lo.
Proof.
  intros [H| ->] Hf Hsign; [|lra].
  destruct (mean_value f f' lo hi H Hf) as (c & Hc%Hsign & E). nra.
Qed.

Lemma falls_strictly f f' lo hi : lo < hi -> has_slope f f' lo hi ->
  (forall x, lo < x < hi -> f' x < 0) -> f hi < f lo.
Proof. intros H Hf Hsign. destruct (mean_value f f' lo hi H Hf) as (c & Hc%Hsign & E). nra. Qed.

(* If f starts at or above 0 and its slope turns negative for good, so does f. *)
Definition turns_negative (f : R -> R) hi := forall x y, 0 < x < y -> y < hi -> f x <= 0 -> f y < 0.

Lemma turns_with_slope f f' hi : 0 <= f 0 -> (forall x, 0 <= x < hi -> is_derive f x (f' x)) ->
  turns_negative f' hi -> turns_negative f hi.
Proof.
  intros Hstart Hf Hturn x y Hx Hy Hsign.
  destruct (mean_value f f' 0 x) as (c & Hc & Ec); [easy|intros z Hz; apply Hf; lra|].
  destruct (mean_value f f' x y) as (d & Hd & Ed); [easy|intros z Hz; apply Hf; lra|].
  assert (f' d < 0) by (apply (Hturn c); nra). nra.
Qed.

Lemma has_its_slope (f : R -> R) lo hi : (forall x, ex_derive f x) -> has_slope f (Derive f) lo hi.
Proof. intros H x _. now apply Derive_correct. Qed.

(* `auto_derive` leaves the slope of a named function as `Derive f x`. This puts in a known one. *)
Ltac known_slope H :=
  match goal with |- context [Derive ?f ?x] => rewrite (is_derive_unique f x _ H) end.

Lemma derivable_continuous (f : R -> R) x : ex_derive f x -> continuity_pt f x.
Proof. intros H. now apply derivable_continuous_pt, ex_derive_Reals_0. Qed.

(* A bound just above 0 holds at 0 too. *)
Lemma bound_at_0 (f : R -> R) c U :
  ex_derive f 0 -> 0 < c -> (forall a, 0 < a < c -> f a <= U) -> f 0 <= U.
Proof.
  intros Hf%derivable_continuous Hc H. apply Rnot_lt_le. intros Habove.
  destruct (Hf (f 0 - U)) as (radius & Hradius & Hnear); [lra|].
  assert (exists a, 0 < a < c /\ a < radius) as (a & Ha & Hclose).
  { exists (Rmin c radius / 2). unfold Rmin. destruct Rle_dec; lra. }
  assert (Rabs (f a - f 0) < f 0 - U) as Hgap%Rabs_def2.
  { apply Hnear. repeat split; [lra|]. apply Rabs_def1; lra. }
  specialize (H a Ha). lra.
Qed.

Lemma mean_derive {A} (L : lottery A) (f : A -> R -> R) f' x :
  (forall r, In r (outcomes L) -> is_derive (f r) x (f' r)) ->
  is_derive (fun a => mean L (fun r => f r a)) x (mean L f').
Proof.
  induction L as [|[p r] L IH]; simpl; intros H; [now auto_derive|].
  apply @is_derive_plus; [apply is_derive_scal|]; auto.
Qed.

Lemma mean_derivable {A} (L : lottery A) (f : A -> R -> R) x :
  (forall r, In r (outcomes L) -> ex_derive (f r) x) ->
  ex_derive (fun a => mean L (fun r => f r a)) x.
Proof. intros H. eexists. apply mean_derive. intros r Hr. now apply Derive_correct, H. Qed.

Lemma sum_derivable (f : nat -> R -> R) n x :
  (forall j, ex_derive (f j) x) -> ex_derive (fun a => sum_f_R0 (fun j => f j a) n) x.
Proof. intros H. induction n; simpl; [apply H|now apply @ex_derive_plus; [|apply H]]. Qed.

Lemma monomial_derive i m x : 0 < x < 1 ->
  is_derive (fun a => a ^ i * (1 - a) ^ m) x (x ^ i * (1 - x) ^ m * (INR i / x - INR m / (1 - x))).
Proof.
  intros Hx. auto_derive; [easy|]. fold (1 - x).
  destruct i, m; cbn [pred pow]; change (INR 0) with 0; field; lra.
Qed.

Lemma is_sup_unique {A} (set : A -> Prop) f s t : is_sup set f s -> is_sup set f t -> s = t.
Proof. intros [Hs Hs'] [Ht Ht']. apply Rle_antisym; auto. Qed.

Lemma is_sup_ext {A} (set : A -> Prop) f g s :
  (forall x, f x = g x) -> is_sup set f s -> is_sup set g s.
Proof. intros E. unfold is_sup. now setoid_rewrite E. Qed.

Lemma maximum_is_sup {A} (set : A -> Prop) f x :
  set x -> (forall y, set y -> f y <= f x) -> is_sup set f (f x).
Proof. split; auto. Qed.

(* Closes goals 0 < e and 0 <= e, where e is built from factors whose signs lra can see. *)
Ltac positive :=
  first [ assumption | lra | apply pos_INR | apply lt_0_INR; lia
        | apply Rmult_lt_0_compat; positive | apply Rmult_le_pos; positive
        | apply Rinv_0_lt_compat; positive | left; apply Rinv_0_lt_compat; positive
        | apply pow_lt; positive | apply pow_le; positive ].

Lemma quotient_le a b c d : 0 < b -> 0 < d -> a * d <= c * b -> a / b <= c / d.
Proof.
  intros Hb Hd H. assert (0 <= (c * b - a * d) / (b * d)) by positive.
  replace (c / d) with (a / b + (c * b - a * d) / (b * d)) by (field; lra). lra.
Qed.

Lemma quotient_at_most a b c : 0 < b -> a / b <= c <-> a <= c * b.
Proof. intros Hb. replace a with (a / b * b) at 2 by (field; lra). split; nra. Qed.
