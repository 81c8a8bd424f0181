(* Any demand is close to one with finitely many values: cap it, and round it to one of the two
   nearest points of a grid, by a lot that keeps its mean. *)
From Coq Require Import FunctionalExtensionality.
From Coquelicot Require Import Rcomplements.
From Formal Require Export Lipschitz.

(* F gives every function of slope at most 1 nearly the mean that E gives it. *)
Definition is_close (E : expectation) F eta := forall f, is_lipschitz 1 f -> E f - mean F f <= eta.

Section Expectation.
Variable E : expectation.
Hypothesis HE : is_any_demand E.

Lemma expect_ext f g : (forall d, f d = g d) -> E f = E g.
Proof. now intros ->%functional_extensionality. Qed.

Lemma expect_linear f g a b : has_bounded_slope f -> has_bounded_slope g ->
  E (fun d => a * f d + b * g d) = a * E f + b * E g.
Proof. apply HE. Qed.

Lemma expect_const c : E (fun _ => c) = c.
Proof.
  rewrite (expect_ext _ (fun _ => c * 1 + 0 * 1)), expect_linear, (proj1 HE)
    by (auto; intros; ring).
  ring.
Qed.

Lemma expect_shift f g c : has_bounded_slope f -> has_bounded_slope g ->
  (forall d, 0 <= d -> f d - g d <= c) -> E f - E g <= c.
Proof.
  intros Hf Hg H. assert (0 <= E (fun d => 1 * (1 * g d + -1 * f d) + c * 1)) as Hsign.
  { apply HE; [auto|]. intros d Hd%H. lra. }
  rewrite !expect_linear, expect_const in Hsign by auto. lra.
Qed.

Lemma close_the_other_way F eta f : is_close E F eta -> is_lipschitz 1 f -> mean F f - E f <= eta.
Proof.
  intros H Hf. generalize (H _ (lipschitz_opposite 1 f Hf)).
  rewrite (expect_ext _ (fun d => -1 * f d + 0 * f d)), expect_linear by (eauto; intros; ring).
  rewrite (mean_ext F _ (fun d => -1 * f d)), mean_scale by (intros; ring). lra.
Qed.

Section Grid.
Variable h : R.
Hypothesis Hh : 0 < h.

(* The chance that d is rounded to the point j h, or to a higher one. *)
Definition reaches (j : nat) d := Rmax 0 (Rmin 1 (d / h - INR j + 1)).

Lemma slope_of_reaches j : has_bounded_slope (reaches j).
Proof.
  exists (/ h). intros x y. assert (0 < / h) by positive. unfold reaches, Rdiv, Rmin.
  repeat destruct Rle_dec; by_signs; nra.
Qed.
Hint Resolve slope_of_reaches : core.

Lemma reaches_cases j d :
  d <= INR j * h /\ reaches (S j) d = 0 \/ INR (S j) * h <= d /\ reaches (S j) d = 1 \/
  INR j * h < d < INR (S j) * h /\ 0 <= reaches (S j) d <= 1.
Proof.
  unfold reaches. rewrite S_INR. assert (d = d / h * h) as Ed by (field; lra).
  set (t := d / h) in *. clearbody t. subst d.
  destruct (Rle_dec t (INR j)); [left|right; destruct (Rle_dec (INR j + 1) t); [left|right]];
    (split; [nra|unfold Rmin; destruct Rle_dec; by_cases; lra]).
Qed.

(* The mean of f at the rounded value of d, when the grid ends at m h. *)
Fixpoint interpolate (m : nat) (f : R -> R) d :=
  match m with
  | O => f 0
  | S j => 1 * interpolate j f d + (f (INR m * h) - f (INR j * h)) * reaches m d
  end.

Lemma slope_of_interpolate m f : has_bounded_slope (interpolate m f).
Proof. induction m as [|j IH]; [apply slope_of_constant|now apply slope_of_linear]. Qed.
Hint Resolve slope_of_interpolate : core.

Lemma interpolate_beyond m f d : INR m * h <= d -> interpolate m f d = f (INR m * h).
Proof.
  induction m as [|j IH]; intros Hd; [simpl; f_equal; ring|]. cbn [interpolate].
  pose proof (S_INR j). rewrite IH by nra. destruct (reaches_cases j d) as [|[[_ ->]|]]; nra.
Qed.

Lemma interpolate_error m f d : is_lipschitz 1 f -> 0 <= d ->
  f d - interpolate m f d <= 2 * h + Rmax (d - INR m * h) 0.
Proof.
  intros Hf Hd. induction m as [|j IH]; [generalize (Hf d 0); simpl; by_signs; lra|].
  assert (INR (S j) * h = INR j * h + h) as Hnext by (rewrite S_INR; ring).
  destruct (reaches_cases j d) as [[Hbelow E0]|[[Habove _]|[Hinside Hchance]]].
  - cbn [interpolate]. rewrite E0. revert IH. by_cases; lra.
  - rewrite interpolate_beyond by easy. generalize (Hf d (INR (S j) * h)). by_signs; lra.
  - cbn [interpolate]. rewrite interpolate_beyond by lra.
    assert (f d - f (INR j * h) <= h) by (generalize (Hf d (INR j * h)); by_signs; lra).
    assert (f (INR j * h) - f (INR (S j) * h) <= h)
      by (generalize (Hf (INR j * h) (INR (S j) * h)); by_signs; lra).
    generalize (Rmax_r (d - INR (S j) * h) 0). nra.
Qed.

(* The distribution of the rounded demand: the points below m h, and then m h itself. *)
Fixpoint points_below (m : nat) : lottery R :=
  match m with O => [] | S j => (E (reaches j) - E (reaches m), INR j * h) :: points_below j end.
Definition rounded m : lottery R := (E (reaches m), INR m * h) :: points_below m.

Lemma reaches_0 : E (reaches 0) = 1.
Proof.
  assert (forall d, 0 <= d -> reaches 0 d = 1) as H.
  { intros d Hd. assert (0 <= d / h) by positive. unfold reaches. simpl.
    rewrite Rmin_left, Rmax_right; lra. }
  enough (E (reaches 0) - E (fun _ => 1) <= 0 /\ E (fun _ => 1) - E (reaches 0) <= 0) as Hboth
    by (rewrite expect_const in Hboth; lra).
  split; (apply expect_shift; [auto..|]); intros d ->%H; lra.
Qed.

Lemma rounded_mean m f : mean (rounded m) f = E (interpolate m f).
Proof.
  induction m as [|j IH].
  - simpl. rewrite reaches_0, Rmult_0_l, (expect_const (f 0)). ring.
  - cbn [interpolate]. rewrite expect_linear, <- IH by auto. cbn [rounded points_below mean]. ring.
Qed.

Lemma rounded_entries m p x : In (p, x) (rounded m) -> 0 <= p /\ 0 <= x <= INR m * h.
Proof.
  intros [[= <- <-]|H].
  { split; [apply HE; [auto|intros; apply Rmax_l]|split; [positive|lra]]. }
  induction m as [|j IH]; [easy|]. rewrite S_INR. destruct H as [[= <- <-]|H%IH]; [|lra].
  split; [|split; [positive|lra]]. enough (E (reaches (S j)) - E (reaches j) <= 0) by lra.
  apply expect_shift; [auto..|]. intros d _. unfold reaches, Rmin. rewrite S_INR.
  repeat destruct Rle_dec; by_cases; lra.
Qed.

Lemma rounded_is_demand m : is_demand_up_to (INR m * h) (rounded m).
Proof.
  assert (forall x, In x (outcomes (rounded m)) -> 0 <= x <= INR m * h) as Hrange.
  { now intros x [[p y] [<- H%rounded_entries]]%in_map_iff. }
  repeat split; try apply Hrange; [now intros p x H%rounded_entries|].
  rewrite rounded_mean. rewrite <- (expect_const 1) at 1. apply expect_ext. intros d. clear Hrange.
  induction m as [|j IH]; cbn [interpolate]; rewrite ?IH; ring.
Qed.

Lemma rounded_is_close m : is_close E (rounded m) (2 * h + mean_excess E (INR m * h)).
Proof.
  intros f Hf. rewrite rounded_mean.
  enough (E f - E (fun d => 1 * interpolate m f d + 1 * Rmax (d - INR m * h) 0) <= 2 * h) as H
    by (rewrite expect_linear in H by auto; unfold mean_excess; lra).
  apply expect_shift; [eauto..|]. intros d Hd. generalize (interpolate_error m f d Hf Hd). lra.
Qed.
End Grid.

Lemma close_demand_up_to M eta : 0 < M -> mean_excess E M < eta ->
  exists F, is_demand_up_to M F /\ is_close E F eta.
Proof.
  intros HM Heta. destruct (nfloor_ex (2 * M / (eta - mean_excess E M)))
    as (j & _ & Hm); [positive|].
  rewrite <- S_INR in Hm. set (m := S j) in *. clearbody m.
  apply Rlt_le, quotient_at_most in Hm; [|lra].
  assert (0 < INR m) by nra. assert (0 < M / INR m) as Hh by positive.
  assert (INR m * (M / INR m) = M) as Hend by (field; lra).
  generalize (rounded_is_demand _ Hh m) (rounded_is_close _ Hh m). rewrite Hend.
  intros Hdemand Hclose. eexists. split; [exact Hdemand|]. intros f Hf%Hclose. nra.
Qed.

Lemma close_demand eta : 0 < eta -> exists F, is_demand F /\ is_close E F eta.
Proof.
  intros Heta. destruct (proj2 (proj2 (proj2 HE)) (eta / 2)) as (M & HM & Hexcess); [lra|].
  destruct (close_demand_up_to M eta) as (F & [HF _] & Hclose); [easy|lra|eauto].
Qed.
End Expectation.
