(* Theorem 4. A prior on the means at a mixture's two peaks shows that no policy does better. *)
From Coq Require Import Classical_Prop.
From Formal Require Export Prior Corollary1 RankRemark Lipschitz.

Lemma under_nonneg q n w a : 0 < q < 1 -> are_weights n w -> 0 <= a <= q ->
  0 <= under Relative q n w a.
Proof.
  intros Hq Hw Ha. simpl. destruct Req_EM_T.
  - assert (0 <= first_weight w)
    by (apply mean_lower; [apply Hw|intros r _; destruct (r =? 1); lra]).
    positive.
  - assert (0 <= level n w a) by (apply level_between; [easy|lra]). positive.
Qed.

Lemma peak_is_reached q n w top : 0 < q < 1 -> are_weights n w ->
  is_sup (between 0 q) (under Relative q n w) top ->
  exists a, 0 <= a < q /\ under Relative q n w a = top.
Proof.
  intros Hq Hw Htop. destruct (peak_exists Relative q n w Hq Hw) as (a & [Ha [Haq| ->]] & Hsup);
    rewrite (is_sup_unique _ _ _ _ Htop Hsup); [now exists a|].
  exists 0. split; [lra|]. apply Rle_antisym; [apply Hsup; red; lra|].
  rewrite under_at_q by lra. apply under_nonneg; easy || lra.
Qed.

Section Minimax.
Variables (q : R) (n : nat).
Hypothesis Hq : 0 < q < 1.

(* It is enough to pass the Prior rule with a bound that reaches the worst case. *)
Lemma minimax_by_prior w u o : are_weights n w -> are_peaks Relative q n w u o ->
  (forall A B, 0 <= A < q -> 0 <= B < 1 - q ->
     under Relative q n w A = u -> over Relative q n w B = o ->
     exists delta J, prior_passes q n A B delta J /\ prior_risk q n A B delta J = Rmax u o) ->
  is_minimax q n w.
Proof.
  intros Hw Hpeaks H. destruct (corollary_1_holds q n w Hq Hw)
    as (_ & _ & worst & Hmixture & Hblend).
  exists worst. split; [easy|]. split; [easy|].
  rewrite (is_sup_unique _ _ _ _ Hmixture (relative_worst_case q n w Hq Hw u o Hpeaks)).
  destruct (peak_is_reached q n w u) as (A & HA & Eu); [easy|easy|apply Hpeaks|].
  destruct (peak_is_reached (1 - q) n (mirror n w) o) as (B & HB & Eo);
    [lra|now apply mirror_weights|apply Hpeaks|].
  destruct (H A B HA HB Eu Eo) as (delta & J & Hpasses & <-). now apply prior_bound_holds.
Qed.

Lemma terms_nonneg A B j : 0 <= A < q -> 0 <= B < 1 - q -> (1 <= j < n)%nat ->
  0 <= under_term q A n j /\ 0 <= over_term q B n j.
Proof. intros HA HB Hj. split; (apply Rmult_le_pos; [positive|apply shape_nonneg; lia || lra]). Qed.

Lemma risk_follows_gain A B delta j : 0 <= A < q -> 0 <= B < 1 - q -> 0 <= delta <= 1 ->
  (1 <= j < n)%nat ->
  (0 <= gain q A B delta n j -> prior_risk q n A B delta (S j) <= prior_risk q n A B delta j) /\
  (gain q A B delta n j <= 0 -> prior_risk q n A B delta j <= prior_risk q n A B delta (S j)).
Proof.
  intros HA HB Hdelta Hj.
  generalize (rank_risk_step q A B delta n Hq HA HB Hdelta j Hj) (choose_pos n j ltac:(lia)). nra.
Qed.

Lemma first_rank_is_minimax : (1 <= n)%nat -> ~ under_is_higher q n 1 -> is_minimax q n (rank 1).
Proof.
  intros Hn Hside. assert (are_weights n (rank 1)) as Hw by (apply rank_weights; lia).
  destruct (peaks_exist Relative q n _ Hq Hw) as (u & o & Hpeaks).
  assert (u <= o) by (apply Rnot_lt_le; intros H; apply Hside; now exists u, o).
  apply (minimax_by_prior _ u o Hw Hpeaks). intros A B HA HB Eu Eo. exists 0, 1%nat. split.
  - repeat split; try (lia || lra). intros Hlast. apply risk_follows_gain; try (lia || lra).
    generalize (terms_nonneg A B 1 HA HB ltac:(lia)). unfold gain. lra.
  - unfold prior_risk. rewrite Rmax_right; lra.
Qed.

Lemma last_rank_is_minimax : (1 <= n)%nat -> ~ over_is_higher q n n -> is_minimax q n (rank n).
Proof.
  intros Hn Hside. assert (are_weights n (rank n)) as Hw by (apply rank_weights; lia).
  destruct (peaks_exist Relative q n _ Hq Hw) as (u & o & Hpeaks).
  assert (o <= u) by (apply Rnot_lt_le; intros H; apply Hside; now exists u, o).
  apply (minimax_by_prior _ u o Hw Hpeaks). intros A B HA HB Eu Eo. exists 1, n. split.
  - repeat split; try (lia || lra). intros Hfirst. replace n with (S (n - 1)) at 2 by lia.
    apply risk_follows_gain; try (lia || lra).
    generalize (terms_nonneg A B (n - 1) HA HB ltac:(lia)). unfold gain. lra.
  - unfold prior_risk. rewrite Rmax_left; lra.
Qed.

Lemma equal_peaks_are_minimax k gamma : (2 <= k <= n)%nat -> 0 <= gamma <= 1 ->
  has_equal_peaks q n (two_ranks k gamma) -> is_minimax q n (two_ranks k gamma).
Proof.
  intros Hk Hgamma [top Hpeaks]. apply (minimax_by_prior _ top top); auto using two_ranks_weights.
  intros A B HA HB Eu Eo.
  assert (exists delta, 0 <= delta <= 1 /\ gain q A B delta n (k - 1) = 0)
    as (delta & Hdelta & Hlevel).
  { generalize (terms_nonneg A B (k - 1) HA HB ltac:(lia)). unfold gain.
    set (u := under_term _ _ _ _). set (o := over_term _ _ _ _).
    intros [Hu [Ho| <-]]; [|exists 0; lra].
    exists (o / (u + o)). assert (o / (u + o) * (u + o) = o) by (field; lra). nra. }
  assert (prior_risk q n A B delta (k - 1) = prior_risk q n A B delta k) as Hsame.
  { generalize (risk_follows_gain A B delta (k - 1) HA HB Hdelta ltac:(lia)).
    replace (S (k - 1)) with k by lia. lra. }
  exists delta, k. split.
  - repeat split; try (lia || lra). intros Hlast. rewrite Nat.add_1_r.
    apply risk_follows_gain; try (lia || lra).
    apply (gain_crosses_once q A B delta n Hq HA HB Hdelta (k - 1) k); [repeat split; lia|lra].
  - generalize (two_ranks_risk q n A B delta k gamma). rewrite Eu, Eo, Hsame, Rmax_left; lra.
Qed.
End Minimax.

(* The peak of a mixture of two curves moves continuously with the weight. *)
Lemma moving_peak hi (f g : R -> R) s t :
  is_sup (between 0 hi) f s -> is_sup (between 0 hi) g t ->
  0 <= hi -> (forall a, between 0 hi a -> 0 <= f a /\ 0 <= g a) ->
  exists top : R -> R, continuity top /\ top 0 = s /\ top 1 = t /\
    forall gamma, is_sup (between 0 hi) (fun a => (1 - gamma) * f a + gamma * g a) (top gamma).
Proof.
  intros Hf Hg Hhi Hsign. pose (mixed gamma a := (1 - gamma) * f a + gamma * g a).
  assert (forall x y a, between 0 hi a -> mixed x a - mixed y a <= (s + t) * Rabs (x - y)) as Hmove.
  { intros x y a Ha. generalize (Hsign a Ha) (proj1 Hf a Ha) (proj1 Hg a Ha). unfold mixed.
    by_signs; nra. }
  assert (forall gamma, {top | is_sup (between 0 hi) (mixed gamma) top}) as peak.
  { intros gamma. destruct (completeness (fun y => exists a, between 0 hi a /\ y = mixed gamma a))
      as (top & Hupper & Hleast).
    - exists (s + (s + t) * Rabs (gamma - 0)). intros y (a & Ha & ->).
      generalize (Hmove gamma 0 a Ha) (proj1 Hf a Ha). unfold mixed. lra.
    - exists (mixed gamma 0), 0. split; [red; lra|easy].
    - exists top. split; [eauto|]. intros U H. apply Hleast. now intros y (a & Ha%H & ->). }
  exists (fun gamma => proj1_sig (peak gamma)). split; [|split; [|split]].
  - apply (lipschitz_continuous (s + t)). intros x y.
    destruct (peak x) as (top & Hx), (peak y) as (top' & Hy). simpl.
    enough (top <= top' + (s + t) * Rabs (x - y)) by lra. apply Hx. intros a Ha.
    generalize (Hmove x y a Ha) (proj1 Hy a Ha). lra.
  - apply (is_sup_unique _ _ _ _ (proj2_sig (peak 0))), (is_sup_ext _ f); [|easy].
    intros a. unfold mixed. ring.
  - apply (is_sup_unique _ _ _ _ (proj2_sig (peak 1))), (is_sup_ext _ g); [|easy].
    intros a. unfold mixed. ring.
  - intros gamma. apply (proj2_sig (peak gamma)).
Qed.

Lemma equal_peaks_exist q n k : 0 < q < 1 -> (2 <= k <= n)%nat ->
  under_is_higher q n (k - 1) -> ~ under_is_higher q n k ->
  exists gamma, 0 <= gamma <= 1 /\ has_equal_peaks q n (two_ranks k gamma).
Proof.
  intros Hq Hk (u & o & [Hu Ho] & Hbefore) Hafter.
  assert (are_weights n (rank (k - 1)) /\ are_weights n (rank k)) as [Hlow Hhigh]
    by (split; apply rank_weights; lia).
  destruct (peaks_exist Relative q n _ Hq Hhigh) as (u' & o' & Hu' & Ho').
  assert (u' <= o') by (apply Rnot_lt_le; intros H; apply Hafter; now exists u', o').
  destruct (moving_peak q _ _ u u' Hu Hu') as (top_u & Hsmooth_u & Eu & Eu' & Htop_u);
    [lra|intros a Ha; split; now apply under_nonneg|].
  destruct (moving_peak (1 - q) _ _ o o' Ho Ho') as (top_o & Hsmooth_o & Eo & Eo' & Htop_o);
    [lra|intros a Ha; split; apply under_nonneg; auto using mirror_weights; lra|].
  destruct (IVT_cor (fun x => top_u x - top_o x) 0 1) as (gamma & Hgamma & Hzero);
    [now apply continuity_minus|lra|nra|].
  exists gamma. split; [easy|]. exists (top_u gamma). split.
  - eapply is_sup_ext; [|apply Htop_u]. intros a. now rewrite under_two_ranks.
  - replace (top_u gamma) with (top_o gamma) by lra.
    eapply is_sup_ext; [|apply Htop_o]. intros a. now rewrite over_two_ranks.
Qed.

Theorem theorem_4_holds : theorem_4.
Proof.
  intros q n Hq Hn. split; [now apply first_rank_is_minimax|].
  split; [now apply last_rank_is_minimax|]. split; [|now apply equal_peaks_are_minimax].
  intros Hfirst Hlast k (Hk & Hbefore & Hstop).
  assert (~ under_is_higher q n k) as Hafter.
  { destruct Hstop as [->|]; [|easy]. intros H. now apply (only_one_is_higher q n n). }
  assert (2 <= k)%nat by (destruct k as [|[|k]]; [lia|easy|lia]).
  split; [easy|]. apply equal_peaks_exist; [easy|lia|apply Hbefore; lia|easy].
Qed.
